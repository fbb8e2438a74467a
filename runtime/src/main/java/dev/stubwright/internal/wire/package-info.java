/** A request as it goes on the wire, and how to speak of it without giving away its secrets. */
@NullMarked
package dev.stubwright.internal.wire;

import org.jspecify.annotations.NullMarked;
