/** The descriptor format and the rules that the processor and the runtime must agree on. */
@NullMarked
package dev.stubwright.internal.format;

import org.jspecify.annotations.NullMarked;
