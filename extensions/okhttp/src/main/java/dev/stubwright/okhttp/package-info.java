/**
 * Sends a client's requests with OkHttp, in place of the JDK's client. Give the transport to the client's builder, and
 * close it when you are done:
 *
 * <pre>{@code
 * try (OkHttpTransport okHttp = new OkHttpTransport();
 *         PetstoreClient client = PetstoreClient.builder().transport(okHttp).build()) {
 *     System.out.println(client.pets().showPetById(7).send().name());
 * }
 * }</pre>
 */
@NullMarked
package dev.stubwright.okhttp;

import org.jspecify.annotations.NullMarked;
