package dev.stubwright.internal.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.Operation;
import dev.stubwright.http.Headers;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.loopback.Descriptions;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InterceptorTest extends EngineFixture {
    private static final PreparedRequest REQUEST =
            Descriptions.encoded("http://user:secret@127.0.0.1", "/pets?limit=5&sig=secret", List.of());

    private static Interceptor tagging(String tag) {
        return new Interceptor() {
            @Override
            public PreparedRequest onRequest(PreparedRequest request) {
                return request.withHeaders(request.headers().plus("X-Tag", tag));
            }

            @Override
            public RawResponse onResponse(PreparedRequest request, RawResponse response, Duration elapsed) {
                return RawResponse.of(200, "text/plain", text(response) + tag);
            }
        };
    }

    @ParameterizedTest
    @EnumSource
    void requestsPassInOrderAndResponsesInReverse(Mode mode) {
        settings.transport = request -> RawResponse.of(
                503, "text/plain", request.headers().allValues("X-Tag").toString());
        settings.interceptors = List.of(tagging("a"), tagging("b"));

        RawResponse response = send(mode, REQUEST);

        assertThat(text(response)).isEqualTo("[a, b]ba");
        assertThat(response.request().flatMap(PreparedRequest::operation).flatMap(Operation::id))
                .contains("listPets");
    }

    @Test
    void theLogHasEachAttemptAndNoSecret() {
        List<String> log = new ArrayList<>();
        settings.retries = 1;
        settings.interceptors = List.of(Interceptor.logging(line -> log.add(line.replaceAll("\\d+ ms", "n ms"))));
        settings.transport = request -> {
            if (log.size() == 1) {
                throw new IOException("reset");
            }
            return RawResponse.of(200, Headers.of("Set-Cookie", "secret", "ETag", "v1"), oneShot("secret"));
        };
        settings.userAgent = "test";

        send(Mode.BLOCKING, REQUEST.withHeader("X-Own", "secret"));

        String request = "GET http://127.0.0.1/pets?limit=5&sig=***";
        String sent = "--> listPets: " + request + " {X-Own: ***, User-Agent: test, Accept-Encoding: gzip}";
        assertThat(log)
                .containsExactly(
                        sent,
                        "<-- failed (n ms) listPets: " + request + " failed: reset",
                        sent,
                        "<-- 200 " + request + " (n ms) {Set-Cookie: ***, ETag: v1}");
    }

    @ParameterizedTest
    @EnumSource
    void anExceptionEndsTheCallUnchangedAndFreesItsStream(Mode mode) throws Exception {
        RuntimeException thrown = new IllegalStateException();
        settings.interceptors = List.of(new Interceptor() {
            @Override
            public RawResponse onResponse(PreparedRequest request, RawResponse response, Duration elapsed) {
                throw thrown;
            }
        });
        LoopbackServer server = serve(Fault.STALLED_BODY.handler);

        assertThatThrownBy(() -> mode.send(engine, get(server.url("/")), settings, STREAMED))
                .isSameAs(thrown);

        Eventually.holds("the connection is closed", () -> server.connectionsOpen() == 0);
    }

    @ParameterizedTest
    @EnumSource
    void whatAnInterceptorAddsIsChecked(Mode mode) {
        settings.transport = request -> RawResponse.of(204);
        settings.interceptors = List.of(Interceptor.ofRequest(request -> request.withHeader("X-Note", "a\r\nb")));

        assertThatThrownBy(() -> send(mode, REQUEST))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("X-Note");
    }

    @ParameterizedTest
    @EnumSource
    void theDeadlineEndsAFakeThatBlocks(Mode mode) {
        settings.timeoutNanos = millis(50);
        settings.transport = request -> new LinkedBlockingQueue<RawResponse>().take();

        assertFails(Reason.TIMEOUT, () -> send(mode, REQUEST));

        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }
}
