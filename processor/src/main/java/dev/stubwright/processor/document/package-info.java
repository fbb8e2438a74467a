/** A description as a whole: its version, its references, its overlays, and Swagger 2.0 in the shape of 3.x. */
@NullMarked
package dev.stubwright.processor.document;

import org.jspecify.annotations.NullMarked;
