package dev.stubwright.http;

import static java.util.Objects.requireNonNull;

import dev.stubwright.TransportException;
import dev.stubwright.internal.wire.LoggingInterceptor;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Sees, and may change, each attempt's request and response: retries and redirects pass through it too, token requests
 * do not. Requests pass through interceptors in the order in which those were added, after credentials are applied;
 * responses and failures pass in the reverse order.
 *
 * <p>An interceptor must be thread-safe. In an asynchronous call it may run on any thread. An exception that it
 * throws ends the call, unchanged.
 */
public interface Interceptor {
    /**
     * Returns the interceptor that sees the attempts of one call: by default, this one. It is called once, on the thread
     * that starts the call, so it may take that thread's context along. What it returns sees one attempt at a time, and
     * may keep state between them.
     */
    default Interceptor forCall() {
        return this;
    }

    /**
     * Returns the request to send. It is not called once a redirect has left the origin, so a secret added here stays
     * there. An {@code Idempotency-Key} added here keeps its first value through the call's retries.
     */
    default PreparedRequest onRequest(PreparedRequest request) {
        return request;
    }

    /**
     * Returns the response to go on with. Its body is decompressed, and is replayable unless the call streams it. To
     * replace a streamed body, wrap it or close it.
     *
     * @param elapsed the time since this attempt was sent
     */
    default RawResponse onResponse(PreparedRequest request, RawResponse response, Duration elapsed) {
        return response;
    }

    /** Hears of an attempt that got no response, whether or not a retry follows. */
    default void onFailure(PreparedRequest request, TransportException failure, Duration elapsed) {}

    /** An interceptor that only edits requests. */
    static Interceptor ofRequest(UnaryOperator<PreparedRequest> edit) {
        return new Interceptor() {
            @Override
            public PreparedRequest onRequest(PreparedRequest request) {
                return edit.apply(request);
            }
        };
    }

    /** An interceptor that writes one line for each request and each outcome, with no secrets and no bodies. */
    static Interceptor logging(Consumer<String> log) {
        return new LoggingInterceptor(requireNonNull(log));
    }
}
