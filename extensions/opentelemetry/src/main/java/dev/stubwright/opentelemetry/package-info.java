/**
 * Traces and times a client's requests with OpenTelemetry.
 *
 * <pre>{@code
 * NotesClient client = NotesClient.builder()
 *         .baseUrl(server.url())
 *         .interceptor(new OpenTelemetryInterceptor(openTelemetry))
 *         .build()
 * }</pre>
 */
@NullMarked
package dev.stubwright.opentelemetry;

import org.jspecify.annotations.NullMarked;
