/** The catalogue of rules, and the collector to which every stage reports. */
@NullMarked
package dev.stubwright.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
