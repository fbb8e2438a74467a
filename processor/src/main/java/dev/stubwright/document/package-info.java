/**
 * Reads, inspects, edits, checks and writes OpenAPI descriptions, from Swagger 2.0 to OpenAPI 3.2. Start at {@link
 * dev.stubwright.document.Document}. This is the only public package of the processor's jar.
 *
 * <pre>{@code
 * Document document = Document.read(Path.of("petstore.yaml"));
 * document.validate().forEach(System.out::println);
 * Files.writeString(Path.of("bundle.json"), document.bundle().toJson());
 * }</pre>
 */
@NullMarked
package dev.stubwright.document;

import org.jspecify.annotations.NullMarked;
