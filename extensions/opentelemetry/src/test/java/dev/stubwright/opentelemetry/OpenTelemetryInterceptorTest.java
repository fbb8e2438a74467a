package dev.stubwright.opentelemetry;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.TransportException;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.opentelemetry.pets.PetsClient;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Scope;
import io.opentelemetry.sdk.metrics.data.HistogramPointData;
import io.opentelemetry.sdk.metrics.data.MetricData;
import io.opentelemetry.sdk.testing.junit5.OpenTelemetryExtension;
import io.opentelemetry.sdk.trace.data.SpanData;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OpenTelemetryInterceptorTest extends EngineFixture {
    @RegisterExtension
    static final OpenTelemetryExtension RECORDED = OpenTelemetryExtension.create();

    private final OpenTelemetry openTelemetry = RECORDED.getOpenTelemetry();

    private PetsClient client(String url) {
        return closing(PetsClient.builder()
                .interceptor(new OpenTelemetryInterceptor(openTelemetry))
                .baseUrl(url)
                .security(keys -> keys.inQuery("hunter2").inHeader("hunter3"))
                .backoff(Duration.ofMillis(1), Duration.ofMillis(1))
                .maxAsyncCalls(1)
                .build());
    }

    private static Map<String, Object> plain(Attributes attributes) {
        Map<String, Object> map = new HashMap<>();
        attributes.forEach((key, value) -> map.put(key.getKey(), value));
        return map;
    }

    private static List<Object> ofEachSpan(String attribute) {
        return RECORDED.getSpans().stream()
                .map(span -> plain(span.getAttributes()).getOrDefault(attribute, "none"))
                .toList();
    }

    @Test
    void anAttemptHasASpanAndADurationByTheConventions() throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(204, ""));

        client(server.url("/v1")).release(7).why("old").send();

        Map<String, Object> series = Map.of(
                "http.request.method", "DELETE",
                "server.address", "127.0.0.1",
                "server.port", (long) server.port(),
                "url.template", "/pets/{id}",
                "http.response.status_code", 204L);
        assertThat(RECORDED.getSpans()).singleElement().satisfies(span -> {
            assertThat(span.getName()).isEqualTo("DELETE /pets/{id}");
            assertThat(span.getKind()).isEqualTo(SpanKind.CLIENT);
            assertThat(span.getStatus().getStatusCode()).isEqualTo(StatusCode.UNSET);
            assertThat(plain(span.getAttributes()))
                    .containsAllEntriesOf(series)
                    .contains(entry("url.full", server.url("/v1/pets/7?why=old&k=REDACTED")))
                    .hasSize(6);
            assertThat(server.requests().get(0).header("traceparent"))
                    .startsWith("00-" + span.getTraceId() + "-" + span.getSpanId() + "-");
        });
        assertThat(RECORDED.getMetrics())
                .extracting(metric -> metric.getName() + " in " + metric.getUnit())
                .containsExactly("http.client.request.duration in s");
        assertThat(points()).singleElement().satisfies(point -> {
            assertThat(plain(point.getAttributes())).isEqualTo(series);
            assertThat(point.getCount()).isOne();
            assertThat(point.getBoundaries()).hasSize(14);
        });
    }

    @Test
    void eachRetryIsASpanOfItsOwn() throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(exchange.number() < 3 ? 503 : 204, ""));

        client(server.url("")).release(7).send();

        assertThat(ofEachSpan("http.request.resend_count")).containsExactly("none", 1L, 2L);
        assertThat(ofEachSpan("error.type")).containsExactly("503", "503", "none");
        assertThat(RECORDED.getSpans())
                .extracting(span -> span.getStatus().getStatusCode())
                .containsExactly(StatusCode.ERROR, StatusCode.ERROR, StatusCode.UNSET);
        assertThat(points()).extracting(HistogramPointData::getCount).containsExactlyInAnyOrder(2L, 1L);
    }

    @Test
    @SuppressWarnings("try") // A scope is only there to be closed.
    void anAsynchronousCallKeepsItsParentThroughTheQueueAndItsRetries() throws Exception {
        CountDownLatch allStarted = new CountDownLatch(1);
        LoopbackServer server = serve(exchange -> {
            allStarted.await();
            exchange.reply(503, "");
        });
        PetsClient client = client(server.url(""));
        List<String> expected = new ArrayList<>();
        List<CompletableFuture<?>> calls = new ArrayList<>();
        for (int id = 0; id < 4; id++) {
            Span parent = openTelemetry.getTracer("test").spanBuilder("parent").startSpan();
            try (Scope current = parent.makeCurrent()) {
                calls.add(client.release(id).exchangeAsync());
            }
            String line = server.url("/pets/" + id + "?k=REDACTED ")
                    + parent.getSpanContext().getSpanId();
            expected.addAll(List.of(line, line, line));
        }
        allStarted.countDown();
        calls.forEach(CompletableFuture::join);

        assertThat(RECORDED.getSpans())
                .extracting(span -> plain(span.getAttributes()).get("url.full") + " " + span.getParentSpanId())
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aSecondOriginHasASpanButGetsNoContext() throws Exception {
        LoopbackServer other = serve(exchange -> exchange.reply(204, ""));
        LoopbackServer server = serve(exchange -> exchange.reply(307, "", "Location", other.url("/far?sig=hunter4")));

        client(server.url("")).release(7).send();

        assertThat(RECORDED.getSpans()).extracting(SpanData::getName).containsExactly("DELETE /pets/{id}", "DELETE");
        assertThat(ofEachSpan("url.full"))
                .containsExactly(server.url("/pets/7?k=REDACTED"), other.url("/far?sig=REDACTED"));
        assertThat(other.requests().get(0).header("traceparent")).isNull();
    }

    @Test
    void aFailureIsNamedAndNoSecretIsRecorded() throws Exception {
        String url = refusingUrl();

        assertThatThrownBy(() -> client(url).decline("hunter5").send()).isInstanceOf(TransportException.class);

        assertThat(ofEachSpan("error.type")).containsExactly("connect", "connect", "connect");
        assertThat(ofEachSpan("url.full")).containsOnly(url + "REDACTED?k=REDACTED");
        assertThat(RECORDED.getSpans() + " " + RECORDED.getMetrics()).doesNotContain("hunter");
    }

    @Test
    void anUnknownMethodDoesNotMakeANewSeries() throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(204, ""));

        client(server.url(""))
                .send(PreparedRequest.of("PURGE", URI.create(server.url("/all"))))
                .close();

        assertThat(RECORDED.getSpans()).extracting(SpanData::getName).containsExactly("HTTP");
        assertThat(ofEachSpan("http.request.method")).containsExactly("_OTHER");
        assertThat(ofEachSpan("http.request.method_original")).containsExactly("PURGE");
    }

    private static List<HistogramPointData> points() {
        return RECORDED.getMetrics().stream()
                .map(MetricData::getHistogramData)
                .flatMap(data -> data.getPoints().stream())
                .toList();
    }
}
