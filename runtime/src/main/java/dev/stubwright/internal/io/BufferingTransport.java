package dev.stubwright.internal.io;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A transport that can collect a body itself, which spares a call the wait for each of its pieces. */
public interface BufferingTransport extends Transport {
    /** What to tell a caller whose credentials were refused, if {@link #dropsAuthorization}. */
    String DROPPED_AUTHORIZATION =
            "Before Java 24, an HttpClient that has an Authenticator drops the Authorization header; give a proxy's password to the builder's proxy option instead.";

    /** Sends a request; with a {@code buffering}, a response that is not streamed comes back whole. */
    RawResponse send(PreparedRequest request, @Nullable Buffering buffering) throws IOException, InterruptedException;

    @Override
    default RawResponse send(PreparedRequest request) throws IOException, InterruptedException {
        return send(request, null);
    }

    /** Whether the request's {@code Authorization} header may never have left. */
    default boolean dropsAuthorization() {
        return false;
    }

    @Override
    default CompletableFuture<RawResponse> sendAsync(PreparedRequest request) {
        return sendAsync(request, null);
    }

    /** Does what {@link #send(PreparedRequest, Buffering)} does, without waiting. */
    CompletableFuture<RawResponse> sendAsync(PreparedRequest request, @Nullable Buffering buffering);
}
