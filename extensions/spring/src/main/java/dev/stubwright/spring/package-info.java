/**
 * Sends a client's requests through a Spring application's {@code RestClient}. Spring Boot provides the transport as a
 * bean:
 *
 * <pre>{@code
 * NotesClient notesClient(RestClientTransport transport) {
 *     return NotesClient.builder().transport(transport).build();
 * }
 * }</pre>
 */
@NullMarked
package dev.stubwright.spring;

import org.jspecify.annotations.NullMarked;
