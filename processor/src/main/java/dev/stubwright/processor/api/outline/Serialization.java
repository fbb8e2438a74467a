package dev.stubwright.processor.api.outline;

import dev.stubwright.internal.format.Style;

/**
 * How a value is written as text, with every default applied.
 *
 * @param nestedDelimiters those of a Swagger 2.0 array's inner arrays, one character each, outermost first
 */
public record Serialization(Style style, boolean explode, boolean allowReserved, String nestedDelimiters) {}
