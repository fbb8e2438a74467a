/** From the bytes and headers that arrive to trees. */
@NullMarked
package dev.stubwright.internal.decode;

import org.jspecify.annotations.NullMarked;
