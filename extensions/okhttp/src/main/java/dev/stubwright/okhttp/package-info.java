/**
 * Sends a client's requests with OkHttp, in place of the JDK's client. Give the transport to the client's builder, and
 * close it when you are done:
 *
 * <pre>{@code
 * builder.transport(new OkHttpTransport())
 * }</pre>
 */
@NullMarked
package dev.stubwright.okhttp;

import org.jspecify.annotations.NullMarked;
