package dev.stubwright.internal.decode;

import org.jspecify.annotations.Nullable;

/**
 * A whole body that has been read.
 *
 * @param tree what it says, for {@code toJson} and validation
 * @param meant what its Java value is made from, which differs only under a generous reading
 * @param departure how it departs from the description, beside what its schema can tell
 */
public record ReadBody(Object tree, Object meant, @Nullable String departure) {}
