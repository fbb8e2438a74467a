package dev.stubwright.internal.io;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A transport that can collect a body itself, which spares a call the wait for each of its pieces. */
public interface BufferingTransport extends Transport {
    /** Sends a request; with a {@code buffering}, a response that is not streamed comes back whole. */
    RawResponse send(PreparedRequest request, @Nullable Buffering buffering) throws IOException, InterruptedException;

    /** Does the same without waiting. */
    CompletableFuture<RawResponse> sendAsync(PreparedRequest request, @Nullable Buffering buffering);
}
