package dev.stubwright.http;

import dev.stubwright.internal.io.Workers;
import dev.stubwright.internal.transport.JdkTransport;
import java.io.IOException;
import java.net.http.HttpClient;
import java.util.concurrent.CompletableFuture;

/**
 * Sends one request and returns its response. A fake is one lambda:
 *
 * <pre>{@code
 * builder.transport(request -> RawResponse.of(200, "application/json", "{\"id\":7}"))
 * }</pre>
 *
 * <p>The client applies credentials, retries, redirects, timeouts, decompression and limits, so a transport does none
 * of these. A transport must be thread-safe; it is never closed by a client. One that uses the network must:
 *
 * <ul>
 *   <li>send a request at most once, except that a {@code GET} or {@code HEAD} whose connection closes with no answer
 *       may go once more; and stream its body;
 *   <li>return as soon as the headers are in, with a body whose stream fails if it is cut short, and whose
 *       {@code close}, from any thread, frees the connection and ends a blocked read;
 *   <li>throw {@link java.net.ConnectException} or {@link java.net.UnknownHostException} only if nothing was sent;
 *   <li>abandon the exchange when the thread is interrupted or the future is cancelled: that is how a timeout ends it.
 * </ul>
 */
@FunctionalInterface
public interface Transport {
    /** Sends a request and waits for the response's headers. Any status is a response. The caller closes it. */
    RawResponse send(PreparedRequest request) throws IOException, InterruptedException;

    /** Does the same without waiting. By default, it calls {@link #send} on a background thread. */
    default CompletableFuture<RawResponse> sendAsync(PreparedRequest request) {
        return Workers.sendBlocking(this, request);
    }

    /**
     * The transport on a JDK client of your own, which stays yours to close.
     *
     * @throws IllegalArgumentException if the client follows redirects, which would carry API keys to other origins
     */
    static Transport of(HttpClient client) {
        return JdkTransport.of(client);
    }
}
