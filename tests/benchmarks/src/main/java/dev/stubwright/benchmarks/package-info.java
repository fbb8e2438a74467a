@NullMarked
package dev.stubwright.benchmarks;

import org.jspecify.annotations.NullMarked;
