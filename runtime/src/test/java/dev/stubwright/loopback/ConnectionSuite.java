package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Payload;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What every transport must make of the things that befall connections over TLS. */
public abstract class ConnectionSuite extends EngineFixture {
    protected ConnectionSuite(Speaks speaks) {
        super(speaks);
    }

    @ParameterizedTest
    @EnumSource
    protected void aFirewallThatForgetsThePoolCostsOneTimeout(Mode mode) throws Exception {
        CountDownLatch together = new CountDownLatch(4);
        LoopbackServer server = serve(exchange -> {
            together.countDown();
            together.await();
            exchange.reply(200, "up");
        });
        Relay firewall = closing(new Relay(server));
        PreparedRequest request = post(firewall.url("https"));
        Stream.generate(() -> engine.sendAsync(request, settings.build(), null))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);
        firewall.forgetConnections();

        settings.timeoutNanos = millis(300);
        assertFails(Reason.TIMEOUT, () -> send(mode, request));

        settings.timeoutNanos = millis(10_000);
        for (int i = 0; i < 4; i++) {
            assertThat(text(send(mode, request))).isEqualTo("up");
        }
        assertThat(server.requests()).hasSize(8);
    }

    @Test
    protected void aStreamOutlivesThePoolThatItBeganIn() throws Exception {
        CountDownLatch resume = new CountDownLatch(1);
        LoopbackServer server = serve(exchange -> {
            if (exchange.number() == 2) {
                exchange.stall();
                return;
            }
            exchange.head(200, "Transfer-Encoding", "chunked");
            resume.await();
            exchange.chunk("late");
            exchange.chunk("");
        });
        RawResponse stream = engine.send(get(server.url("/")), settings.build(), STREAMED);
        settings.timeoutNanos = millis(1000);
        assertFails(Reason.TIMEOUT, () -> send(Mode.BLOCKING, get(server.url("/"))));

        resume.countDown();

        assertThat(text(stream)).isEqualTo("late");
        Eventually.holds("the suspect pool is closed", () -> server.connectionsOpen() == 0);
    }

    @ParameterizedTest
    @EnumSource
    protected void aPostAvoidsAConnectionThatTheServerHasClosed(Mode mode) throws Exception {
        LoopbackServer server = serve(exchange -> {
            exchange.reply(200, "up");
            exchange.hangUp();
        });
        settings.retries = 0;
        send(mode, post(server.url("/")));
        Thread.sleep(500);

        assertThat(text(send(mode, post(server.url("/"))))).isEqualTo("up");
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    protected void aBurstOfAsynchronousCallsTakesTurns() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        LoopbackServer server = serve(exchange -> {
            if (exchange.method().equals("POST")) {
                release.await();
            }
            exchange.reply(200, "up");
        });
        List<CompletableFuture<RawResponse>> calls = Stream.generate(
                        () -> engine.sendAsync(post(server.url("/")), settings.build(), null))
                .limit(200)
                .toList();
        Eventually.holds("the first are in", () -> server.requests().size() >= 64);

        assertThat(text(send(Mode.BLOCKING, get(server.url("/"))))).isEqualTo("up");
        assertThat(server.requests()).hasSize(65);

        release.countDown();
        assertThat(calls).allSatisfy(call -> assertThat(text(call.join())).isEqualTo("up"));
        assertThat(server.requests()).hasSize(201);
    }

    @ParameterizedTest
    @CsvSource({
        "BLOCKING, Content-Length, 2",
        "ASYNC, Content-Length, 2",
        "BLOCKING, Transfer-Encoding, chunked",
        "ASYNC, Transfer-Encoding, chunked"
    })
    protected void a204WithFramingIsA204(Mode mode, String name, String value) throws Exception {
        LoopbackServer server = serve(exchange -> exchange.head(204, name, value));

        assertThat(send(mode, get(server.url("/")).withMethod("DELETE")).status())
                .isEqualTo(204);
        assertThat(server.requests()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    protected void tlsToAPlainPortIsAFailureToConnect(Mode mode) throws Exception {
        ServerSocket plain = closing(new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")));
        CompletableFuture<Socket> accepted = new CompletableFuture<>();
        LoopbackServer.start(() -> {
            try {
                accepted.complete(plain.accept());
                accepted.join()
                        .getOutputStream()
                        .write("HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
            } catch (IOException e) {
                accepted.completeExceptionally(e);
            }
        });

        assertThat(assertFails(Reason.CONNECT, () -> send(mode, post("https://127.0.0.1:" + plain.getLocalPort()))))
                .hasMessageContaining("the port may speak plain http");
        accepted.join().close();
    }

    @ParameterizedTest
    @CsvSource({
        "BLOCKING, HTTP_2_ONLY",
        "ASYNC, HTTP_2_ONLY",
        "BLOCKING, HTTP_2_ONLY_AND_CURT",
        "ASYNC, HTTP_2_ONLY_AND_CURT"
    })
    protected void aServerThatSpeaksOnlyHttp2IsReached(Mode mode, Speaks only) throws Exception {
        settings.retries = 0;
        for (Payload body : List.of(Payload.of("order".getBytes(UTF_8)), oneShot("order"))) {
            LoopbackServer server = closing(new LoopbackServer(only, exchange -> exchange.reply(200, exchange.text())));

            assertThat(text(send(mode, post(server.url("/")).withBody(body)))).isEqualTo("order");
            assertThat(text(send(mode, post(server.url("/"))))).isEqualTo("order");
            assertThat(server.requests()).hasSize(2);
        }
    }

    @Test
    protected void noCallNeedsAThreadOfTheCommonPool() throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(200, "up"));
        LoopbackServer broken = serve(Exchange::reset);
        CountDownLatch busy = new CountDownLatch(ForkJoinPool.getCommonPoolParallelism());
        Semaphore done = new Semaphore(0);
        closing(() -> done.release(1000));
        for (int i = 0; i < ForkJoinPool.getCommonPoolParallelism(); i++) {
            ForkJoinPool.commonPool().execute(() -> {
                busy.countDown();
                done.acquireUninterruptibly();
            });
        }
        busy.await();
        settings.timeoutNanos = millis(10_000);

        assertThat(text(send(Mode.ASYNC, get(server.url("/"))))).isEqualTo("up");
        assertFails(Reason.IO, () -> send(Mode.ASYNC, post(broken.url("/"))));
    }
}
