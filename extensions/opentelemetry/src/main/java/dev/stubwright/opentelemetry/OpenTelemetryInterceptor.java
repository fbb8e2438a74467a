package dev.stubwright.opentelemetry;

import dev.stubwright.http.Interceptor;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.metrics.DoubleHistogram;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapPropagator;
import java.util.List;

/**
 * Makes a span for each attempt of a call and records {@code http.client.request.duration}, by OpenTelemetry's
 * conventions for HTTP clients.
 *
 * <p>A span's parent is the context that is current where the call starts, also if the call is asynchronous. The
 * context is sent to the server, but not after a redirect has left its origin. No header, body or credential is
 * recorded. It is thread-safe, and clients may share one.
 */
public final class OpenTelemetryInterceptor implements Interceptor {
    private static final String SCOPE = "dev.stubwright";
    private static final List<Double> BUCKETS =
            List.of(0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1.0, 2.5, 5.0, 7.5, 10.0);

    private final Tracer tracer;
    private final DoubleHistogram duration;
    private final TextMapPropagator propagator;

    /** An interceptor that reports to this instance, and propagates as it does. */
    public OpenTelemetryInterceptor(OpenTelemetry openTelemetry) {
        tracer = openTelemetry.getTracer(SCOPE);
        duration = openTelemetry
                .getMeter(SCOPE)
                .histogramBuilder("http.client.request.duration")
                .setDescription("Duration of HTTP client requests.")
                .setUnit("s")
                .setExplicitBucketBoundariesAdvice(BUCKETS)
                .build();
        propagator = openTelemetry.getPropagators().getTextMapPropagator();
    }

    @Override
    public Interceptor forCall() {
        return new TracedCall(tracer, duration, propagator, Context.current());
    }
}
