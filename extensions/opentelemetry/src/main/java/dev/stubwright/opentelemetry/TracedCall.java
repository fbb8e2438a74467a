package dev.stubwright.opentelemetry;

import dev.stubwright.TransportException;
import dev.stubwright.description.Operation;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.metrics.DoubleHistogram;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapPropagator;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spans of one call. Its attempts follow one another, so one thread is here at a time. */
final class TracedCall implements Interceptor {
    private final Tracer tracer;
    private final DoubleHistogram duration;
    private final TextMapPropagator propagator;
    private final Context parent;
    private @Nullable Span open;
    private @Nullable String firstPath;
    private long resends;

    TracedCall(Tracer tracer, DoubleHistogram duration, TextMapPropagator propagator, Context parent) {
        this.tracer = tracer;
        this.duration = duration;
        this.propagator = propagator;
        this.parent = parent;
    }

    @Override
    public PreparedRequest onRequest(PreparedRequest request) {
        Span span = span(request).startSpan();
        open = span;
        Map<String, String> headers = new LinkedHashMap<>();
        propagator.inject(parent.with(span), headers, (carrier, name, value) -> headers.put(name, value));
        PreparedRequest traced = request;
        for (Map.Entry<String, String> header : headers.entrySet()) {
            traced = traced.withHeader(header.getKey(), header.getValue());
        }
        return traced;
    }

    @Override
    public RawResponse onResponse(PreparedRequest request, RawResponse response, Duration elapsed) {
        Attributes status = Attributes.of(HttpAttributes.STATUS, (long) response.status());
        end(request, elapsed, status, response.status() >= 400 ? String.valueOf(response.status()) : null);
        return response;
    }

    @Override
    public void onFailure(PreparedRequest request, TransportException failure, Duration elapsed) {
        end(request, elapsed, Attributes.empty(), failure.reason().name().toLowerCase(Locale.ROOT));
    }

    private void end(PreparedRequest request, Duration elapsed, Attributes status, @Nullable String error) {
        // An attempt at another origin is heard of only when it ends.
        Span span = open != null
                ? open
                : span(request).setStartTimestamp(Instant.now().minus(elapsed)).startSpan();
        open = null;
        Attributes outcome = error == null
                ? status
                : status.toBuilder().put(HttpAttributes.ERROR_TYPE, error).build();
        span.setAllAttributes(outcome);
        if (error != null) {
            span.setStatus(StatusCode.ERROR);
        }
        span.end();
        duration.record(
                elapsed.toNanos() / 1e9,
                HttpAttributes.ofSeries(request, template(request)).toBuilder()
                        .putAll(outcome)
                        .build(),
                parent.with(span));
        resends++;
    }

    private SpanBuilder span(PreparedRequest request) {
        if (firstPath == null) {
            firstPath = request.uri().getRawPath();
        }
        String template = template(request);
        return tracer.spanBuilder(HttpAttributes.spanName(request, template))
                .setParent(parent)
                .setSpanKind(SpanKind.CLIENT)
                .setAllAttributes(HttpAttributes.ofSpan(request, template, resends));
    }

    /** A redirect to another place is no longer described by the operation's path. */
    private @Nullable String template(PreparedRequest request) {
        return !request.hasLeftOrigin() && request.uri().getRawPath().equals(firstPath)
                ? request.operation().map(Operation::path).orElse(null)
                : null;
    }
}
