package dev.stubwright.faults;

import dev.stubwright.Request;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The two ways to send a typed request, which must behave the same. */
enum Sending {
    BLOCKING,
    ASYNC;

    <T> T send(Request<?, T, ?> request) {
        if (this == BLOCKING) {
            return request.send();
        }
        CompletableFuture<T> future = request.sendAsync();
        try {
            return future.join();
        } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
        }
    }
}
