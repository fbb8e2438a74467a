/**
 * Requests and responses as they are on the wire, and the places to step in between a client and the network. An
 * {@link dev.stubwright.http.Interceptor} sees or changes each attempt, and a {@link dev.stubwright.http.Transport}
 * sends it.
 *
 * <pre>{@code
 * PetstoreClient watched = PetstoreClient.builder()
 *         .interceptor(Interceptor.ofRequest(request -> request.withHeader("X-Tenant", "north")))
 *         .interceptor(Interceptor.logging(System.err::println))
 *         .build();
 * }</pre>
 */
@NullMarked
package dev.stubwright.http;

import org.jspecify.annotations.NullMarked;
