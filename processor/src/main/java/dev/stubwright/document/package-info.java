/**
 * Reads, inspects, edits, checks and writes OpenAPI descriptions, from Swagger 2.0 to OpenAPI 3.2. Start at {@link
 * dev.stubwright.document.Document}. This is the only public package of the processor's jar.
 */
@NullMarked
package dev.stubwright.document;

import org.jspecify.annotations.NullMarked;
