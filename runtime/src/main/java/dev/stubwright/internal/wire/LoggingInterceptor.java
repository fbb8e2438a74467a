package dev.stubwright.internal.wire;

import dev.stubwright.TransportException;
import dev.stubwright.description.Operation;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import java.time.Duration;
import java.util.function.Consumer;

/** Writes a line for each request and each outcome. */
public final class LoggingInterceptor implements Interceptor {
    private final Consumer<String> log;

    /** Writes to this sink. */
    public LoggingInterceptor(Consumer<String> log) {
        this.log = log;
    }

    @Override
    public PreparedRequest onRequest(PreparedRequest request) {
        String id = request.operation()
                .flatMap(Operation::id)
                .map(name -> name + ": ")
                .orElse("");
        log.accept("--> " + id + request + " " + request.headers());
        return request;
    }

    @Override
    public RawResponse onResponse(PreparedRequest request, RawResponse response, Duration elapsed) {
        log.accept(
                "<-- " + response.status() + " " + request + " (" + elapsed.toMillis() + " ms) " + response.headers());
        return response;
    }

    @Override
    public void onFailure(PreparedRequest request, TransportException failure, Duration elapsed) {
        log.accept("<-- failed (" + elapsed.toMillis() + " ms) " + failure.getMessage());
    }
}
