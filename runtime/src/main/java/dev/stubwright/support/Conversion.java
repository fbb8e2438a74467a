package dev.stubwright.support;

import dev.stubwright.Converter;

/** A user's converter, with the class of the values that it writes. */
public record Conversion<W, J>(Class<? super J> type, Converter<W, J> converter) {}
