/** A description as one document, with or without its references, and as text. */
@NullMarked
package dev.stubwright.processor.document.write;

import org.jspecify.annotations.NullMarked;
