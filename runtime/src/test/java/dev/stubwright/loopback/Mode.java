package dev.stubwright.loopback;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.body.Streaming;
import dev.stubwright.internal.call.Engine;
import dev.stubwright.internal.settings.SettingsBuilder;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The two ways to make a call, which must behave the same. */
public enum Mode {
    BLOCKING,
    ASYNC;

    public RawResponse send(Engine engine, PreparedRequest request, SettingsBuilder settings, Streaming streamed) {
        if (this == BLOCKING) {
            return engine.send(request, settings.build(), streamed);
        }
        CompletableFuture<RawResponse> future = engine.sendAsync(request, settings.build(), streamed);
        try {
            return future.join();
        } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
        }
    }
}
