/** Schemas at run time: their tables, the Java shape that each gives its values, and conversion to and from it. */
@NullMarked
package dev.stubwright.internal.schema;

import org.jspecify.annotations.NullMarked;
