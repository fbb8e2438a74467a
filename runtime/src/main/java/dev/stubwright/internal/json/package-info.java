/**
 * The JSON tree and its reader and writer. A value in the tree is a {@code JsonObject}, {@code JsonArray},
 * {@code String}, {@code Boolean}, {@code Long}, {@code Numeral}, {@code JsonNull}, {@code Payload} or
 * {@code UntypedBytes}. Java's null means "absent". Containers carry the shape that they were read by.
 */
@NullMarked
package dev.stubwright.internal.json;

import org.jspecify.annotations.NullMarked;
