/** Writes a client's plan as Java source. */
@NullMarked
package dev.stubwright.processor.emit;

import org.jspecify.annotations.NullMarked;
