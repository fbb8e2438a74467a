package dev.stubwright.internal.attempt;

import dev.stubwright.TransportException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.format.HttpDates;
import dev.stubwright.internal.io.ConnectionRefusal;
import dev.stubwright.internal.settings.AttemptSettings;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** When a request may be sent again, and how long to wait first. */
final class Retries {
    /** In place of a delay that the server did not state. */
    static final long UNSTATED = -1;

    private static final Set<String> IDEMPOTENT = Set.of("GET", "HEAD", "OPTIONS", "TRACE", "PUT", "DELETE", "QUERY");

    private Retries() {}

    static boolean allowed(PreparedRequest request, int status) {
        return switch (status) {
            case 429 -> true;
            case 408, 502, 503, 504 -> isIdempotent(request);
            default -> false;
        };
    }

    static boolean allowed(PreparedRequest request, TransportException failure) {
        return switch (failure.reason()) {
            case CONNECT -> !ConnectionRefusal.isLasting(failure);
            case IO, TIMEOUT -> isIdempotent(request);
            default -> false;
        };
    }

    static boolean isIdempotent(PreparedRequest request) {
        return IDEMPOTENT.contains(request.method())
                || !request.headers().firstValue("Idempotency-Key").orElse("").isBlank();
    }

    /** The nanoseconds before a retry, after this many earlier ones. Jitter keeps clients from returning together. */
    static long backoff(AttemptSettings settings, int earlier) {
        double full =
                Math.min(Math.scalb((double) settings.firstBackoffNanos, earlier), (double) settings.maxBackoffNanos);
        return (long) (full * ThreadLocalRandom.current().nextDouble(0.5, 1));
    }

    /** The nanoseconds that {@code Retry-After} asks for, or {@link #UNSTATED}. */
    static long retryAfter(Headers headers) {
        String value = headers.firstValue("Retry-After").orElse("").trim();
        if (value.matches("[0-9]+(\\.[0-9]+)?")) {
            return (long) (Double.parseDouble(value) * 1e9);
        }
        Instant then = date(value);
        if (then == null) {
            return UNSTATED;
        }
        // The server's own clock, where it shows it, spares us the difference between the two.
        Instant now = date(headers.firstValue("Date").orElse(""));
        return Math.max(0, TimeUnit.NANOSECONDS.convert(Duration.between(now == null ? Instant.now() : now, then)));
    }

    static @Nullable Instant date(String text) {
        OffsetDateTime time = HttpDates.parse(text);
        return time == null ? null : time.toInstant();
    }
}
