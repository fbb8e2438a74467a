package dev.stubwright.internal.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetryTest extends EngineFixture {
    private static final String URL = "http://127.0.0.1/";

    private final List<PreparedRequest> sent = new CopyOnWriteArrayList<>();

    private void answer(int status, String... headers) {
        settings.transport = request -> {
            sent.add(request);
            return RawResponse.of(status, Headers.of(headers), Payload.empty());
        };
    }

    @ParameterizedTest
    @CsvSource({
        "GET, 408, 3",
        "GET, 429, 3",
        "GET, 502, 3",
        "PUT, 503, 3",
        "DELETE, 504, 3",
        "GET, 500, 1",
        "GET, 404, 1",
        "GET, 401, 1",
        "POST, 429, 3",
        "POST, 408, 1",
        "POST, 503, 1",
        "PATCH, 502, 1"
    })
    void methodAndStatusDecide(String method, int status, int attempts) {
        answer(status);
        for (Mode mode : Mode.values()) {
            sent.clear();

            assertThat(send(mode, get(URL).withMethod(method)).status()).isEqualTo(status);

            assertThat(sent).hasSize(attempts);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anIdempotencyKeyLetsAPostBeSentAgainWhole(Mode mode) throws IOException {
        LoopbackServer server = serve(exchange -> {
            switch (exchange.number()) {
                case 1 -> exchange.reset();
                case 2 -> exchange.reply(503, "busy");
                default -> exchange.reply(201, exchange.text());
            }
        });

        assertThat(text(send(mode, post(server.url("/")).withHeader("Idempotency-Key", "k"))))
                .isEqualTo("order");
    }

    @Test
    void anInterceptorsKeyKeepsItsFirstValue() {
        answer(503);
        AtomicInteger keys = new AtomicInteger();
        settings.interceptors = List.of(
                Interceptor.ofRequest(request -> request.withHeader("Idempotency-Key", "k" + keys.incrementAndGet())));

        send(Mode.BLOCKING, post(URL));

        assertThat(sent)
                .flatMap(request -> request.headers().allValues("Idempotency-Key"))
                .containsExactly("k1", "k1", "k1");
    }

    @ParameterizedTest
    @EnumSource
    void aStreamIsNeverSentTwice(Mode mode) {
        answer(429);
        PreparedRequest request = get(URL).withMethod("PUT").withBody(oneShot("once"));

        assertThat(send(mode, request).status()).isEqualTo(429);
        assertThatThrownBy(() -> send(mode, request))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("already been read");

        assertThat(sent).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void retryAfterIsWaitedFor(Mode mode) {
        answer(429, "Retry-After", "0.15");
        long start = System.nanoTime();

        send(mode, get(URL));

        assertThat(sent).hasSize(3);
        assertThat(System.nanoTime() - start).isGreaterThan(millis(300));
    }

    @ParameterizedTest
    @ValueSource(strings = {"61", "99999999999999999999999", "Fri, 31 Dec 9999 23:59:59 GMT"})
    void aWaitPastTheDeadlineReturnsTheResponseAtOnce(String retryAfter) {
        answer(503, "Retry-After", retryAfter);

        assertThat(send(Mode.BLOCKING, get(URL)).status()).isEqualTo(503);

        assertThat(sent).hasSize(1);
    }

    @Test
    void aDateIsMeasuredByTheServersClock() {
        String then = "Sun, 06 Nov 1994 08:49:37 GMT";

        assertThat(Retries.retryAfter(Headers.of("Retry-After", then, "Date", "Sun, 06 Nov 1994 08:49:30 GMT")))
                .isEqualTo(millis(7000));
        assertThat(Retries.retryAfter(Headers.of("Retry-After", then))).isZero();
        assertThat(Retries.retryAfter(Headers.of("Retry-After", "-5"))).isEqualTo(Retries.UNSTATED);
    }

    @ParameterizedTest
    @CsvSource({"0, 500", "1, 1000", "3, 4000", "5, 8000", "2000, 8000"})
    void backoffDoublesWithJitter(int earlier, long full) {
        Set<Long> delays = new HashSet<>();
        for (int i = 0; i < 50; i++) {
            delays.add(Retries.backoff(new SettingsBuilder().build().attempts, earlier));
        }

        assertThat(delays).hasSizeGreaterThan(1).allMatch(delay -> delay >= millis(full / 2) && delay <= millis(full));
    }

    @Test
    void waitingAsyncCallsHoldNoThreadAndEndWhenTheEngineCloses() throws Exception {
        AtomicInteger attempts = new AtomicInteger();
        LoopbackServer server = serve(exchange -> exchange.reply(503, "", "Retry-After", "50"));
        settings.interceptors = List.of(new Interceptor() {
            @Override
            public RawResponse onResponse(PreparedRequest request, RawResponse response, Duration elapsed) {
                attempts.incrementAndGet();
                return response;
            }
        });
        List<CompletableFuture<RawResponse>> calls = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            calls.add(engine.sendAsync(get(server.url("/")), settings.build(), null));
        }
        Eventually.holds("all are waiting", () -> attempts.get() == calls.size());

        Eventually.holds(
                "no thread is in a call",
                () -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .noneMatch(frame -> frame.getClassName().equals(AsyncCall.class.getName())));
        assertThat(calls).noneMatch(Future::isDone);

        engine.close();
        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call::join).hasMessageContaining("the client was closed"));
    }
}
