/**
 * Sends a client's requests through a Spring application's {@code RestClient}. Spring Boot provides the transport as a
 * bean:
 *
 * <pre>{@code
 * NotesClient notesClient(Settings notes, RestClientTransport transport) {
 *     return NotesClient.builder()
 *             .baseUrl(notes.url())
 *             .header("X-Api-Key", notes.key())
 *             .timeout(notes.timeout())
 *             .transport(transport)
 *             .build();
 * }
 * }</pre>
 */
@NullMarked
package dev.stubwright.spring;

import org.jspecify.annotations.NullMarked;
