package dev.stubwright.internal.body;

import dev.stubwright.http.Headers;

/** Says which responses are handed over while their body is still arriving. */
@FunctionalInterface
public interface Streaming {
    /** Whether a response is streamed. It may be asked more than once, on any thread. */
    boolean test(int status, Headers headers);
}
