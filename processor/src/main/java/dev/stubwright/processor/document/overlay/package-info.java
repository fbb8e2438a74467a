/** Overlays 1.0 and 1.1, and the JSONPath (RFC 9535) in which they name their targets. */
@NullMarked
package dev.stubwright.processor.document.overlay;

import org.jspecify.annotations.NullMarked;
