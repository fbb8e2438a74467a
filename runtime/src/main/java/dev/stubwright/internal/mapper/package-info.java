/**
 * How a user's own Jackson 2 or Jackson 3 mapper hands JSON to a model. Only that mapper loads these classes, so the
 * runtime needs neither version's databind.
 */
@NullMarked
package dev.stubwright.internal.mapper;

import org.jspecify.annotations.NullMarked;
