/** JSON Schema's assertions, checked against a tree. */
@NullMarked
package dev.stubwright.internal.validate;

import org.jspecify.annotations.NullMarked;
