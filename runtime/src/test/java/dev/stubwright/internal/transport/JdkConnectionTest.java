package dev.stubwright.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Payload;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.body.Streaming;
import dev.stubwright.loopback.ConnectionSuite;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import dev.stubwright.loopback.Mode;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JdkConnectionTest extends ConnectionSuite {
    JdkConnectionTest() {
        super(Speaks.HTTP_2_AND_1);
    }

    @ParameterizedTest
    @EnumSource
    void a403FromAServerThatSpeaksHttp1StandsAndIsQuestionedOnce(Mode mode) throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(403, "no"));

        assertThat(text(send(mode, post(server.url("/"))))).isEqualTo("no");
        assertThat(text(send(mode, post(server.url("/"))))).isEqualTo("no");

        assertThat(server.requests()).extracting(Exchange::isHttp2).containsExactly(false, false);
        assertThat(server.connectionsAccepted())
                .as("the calls' and the probe's")
                .isEqualTo(2);
    }

    @Test
    void aCallThatGivesUpItsPlaceInTheLineIsNeverSent() throws Exception {
        settings.maxAsyncCalls = 1;
        CountDownLatch release = new CountDownLatch(1);
        LoopbackServer server = serve(exchange -> {
            release.await();
            exchange.reply(200, "up");
        });
        engine.sendAsync(get(server.url("/first")), settings.build(), null);
        engine.sendAsync(get(server.url("/cancelled")), settings.build(), null).cancel(true);
        CompletableFuture<RawResponse> last = engine.sendAsync(get(server.url("/last")), settings.build(), null);
        settings.timeoutNanos = millis(100);
        assertFails(Reason.TIMEOUT, () -> send(Mode.ASYNC, get(server.url("/late"))));

        release.countDown();
        last.join();

        assertThat(server.requests()).extracting(Exchange::target).containsExactly("/first", "/last");
    }

    @ParameterizedTest
    @EnumSource
    void theFailureOfAnUploadSaysThatAnEarlyAnswerMayBeHidden(Mode mode) throws Exception {
        CountDownLatch done = new CountDownLatch(1);
        closing(done::countDown);
        LoopbackServer server = serve(exchange -> {
            exchange.write("HTTP/1.1 413 Content Too Large\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
            done.await();
        });
        settings.idleTimeoutNanos = millis(500);

        assertThat(assertFails(
                        Reason.TIMEOUT,
                        () -> send(mode, post(server.url("/")).withBody(Payload.of(new byte[32 << 20])))))
                .hasMessageContaining("may have refused it early");
    }

    @ParameterizedTest
    @EnumSource
    void aBodyShorterThanItsLengthFailsWithAnyTransport(Mode mode) {
        settings.retries = 0;
        for (Supplier<Payload> body :
                List.<Supplier<Payload>>of(() -> Payload.of(new byte[4]), () -> oneShot("four"))) {
            settings.transport = request -> RawResponse.of(200, Headers.of("Content-Length", "10"), body.get());
            for (Streaming streaming : Arrays.asList(null, STREAMED)) {
                assertThat(assertFails(
                                Reason.IO,
                                () -> text(mode.send(engine, get("https://127.0.0.1/"), settings, streaming))))
                        .hasMessageEndingWith("the body ended after 4 of its 10 bytes");
            }
            assertThat(send(mode, get("https://127.0.0.1/").withMethod("HEAD")).status())
                    .isEqualTo(200);
        }
    }
}
