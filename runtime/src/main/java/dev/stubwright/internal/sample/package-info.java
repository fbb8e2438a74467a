/** Values made up from a schema, for the fake server. */
@NullMarked
package dev.stubwright.internal.sample;

import org.jspecify.annotations.NullMarked;
