/** Holds today's code to the last release. */
@NullMarked
package dev.stubwright.release;

import org.jspecify.annotations.NullMarked;
