package dev.stubwright.internal.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Payload;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.ProgressListener;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.io.BlockInput;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TransferTest extends EngineFixture {
    private static byte[] deflate(String text, boolean raw) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes, new Deflater(6, raw))) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    static Stream<Arguments> codings() throws IOException {
        return Stream.of(
                Arguments.of("GZIP", Fault.gzip("hello".getBytes(UTF_8)), "hello"),
                Arguments.of("deflate", deflate("hello", false), "hello"),
                Arguments.of("deflate", deflate("hello", true), "hello"),
                Arguments.of("deflate, gzip", Fault.gzip(deflate("hello", false)), "hello"),
                Arguments.of("gzip", new byte[0], ""));
    }

    @ParameterizedTest
    @MethodSource("codings")
    void codingsAreUndone(String coding, byte[] bytes, String expected) throws IOException {
        LoopbackServer server = serve(exchange -> exchange.reply(200, bytes, "Content-Encoding", coding));
        for (Streaming streaming : Arrays.asList(null, STREAMED)) {
            RawResponse response = engine.send(get(server.url("/")), settings.build(), streaming);

            assertThat(text(response)).isEqualTo(expected);
            assertThat(response.headers().map()).isEmpty();
        }
    }

    @Test
    void aGzipMemberThatComesLateIsNotLost() throws IOException {
        LoopbackServer server = serve(exchange -> {
            exchange.head(200, "Transfer-Encoding", "chunked", "Content-Encoding", "gzip");
            exchange.chunk(Fault.gzip("one ".getBytes(UTF_8)));
            Thread.sleep(100);
            exchange.chunk(Fault.gzip("two".getBytes(UTF_8)));
            exchange.chunk("");
        });

        assertThat(text(engine.send(get(server.url("/")), settings.build(), STREAMED)))
                .isEqualTo("one two");
    }

    @ParameterizedTest
    @EnumSource
    void theLimitIsExactAndSparesStreamsAndHead(Mode mode) throws IOException {
        settings.maxResponseBytes = 5;
        LoopbackServer server = serve(exchange -> exchange.reply(200, exchange.target()));

        assertThat(text(send(mode, get(server.url("/1234"))))).isEqualTo("/1234");
        assertThat(assertFails(Reason.TOO_LARGE, () -> send(mode, get(server.url("/12345")))))
                .hasMessageContainingAll("5 bytes", "maxResponseBytes");
        assertThat(text(mode.send(engine, get(server.url("/12345")), settings, STREAMED)))
                .isEqualTo("/12345");
        assertThat(send(mode, get(server.url("/12345")).withMethod("HEAD"))
                        .headers()
                        .firstValue("Content-Length"))
                .contains("6");
    }

    @Test
    void aStreamOutlivesTheDeadlineAndASlowReaderIsNotIdle() throws Exception {
        settings.timeoutNanos = millis(1000);
        CountDownLatch resume = new CountDownLatch(1);
        LoopbackServer server = serve(exchange -> {
            exchange.head(200, "Transfer-Encoding", "chunked");
            resume.await();
            exchange.chunk("late");
            exchange.chunk("");
        });
        RawResponse response = engine.send(get(server.url("/")), settings.build(), STREAMED);

        Thread.sleep(1200);
        resume.countDown();

        assertThat(text(response)).isEqualTo("late");
    }

    @Test
    void anUploadThatKeepsMovingOutlivesTheDeadline() throws IOException {
        settings.timeoutNanos = millis(1000);
        LoopbackServer server = serve(exchange -> exchange.reply(200, exchange.text()));
        Payload slow = Payload.of(new ByteArrayInputStream("0123456789ab".getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                LockSupport.parkNanos(millis(100));
                return super.read(buffer, offset, 1);
            }
        });

        assertThat(text(send(Mode.BLOCKING, post(server.url("/")).withBody(slow))))
                .isEqualTo("0123456789ab");
    }

    @ParameterizedTest
    @EnumSource
    void anUploadThatStallsTimesOutAndClosesItsSource(Mode mode) throws Exception {
        settings.idleTimeoutNanos = millis(200);
        CountDownLatch done = new CountDownLatch(1);
        closing(done::countDown);
        LoopbackServer server = serve(exchange -> done.await());
        AtomicBoolean closed = new AtomicBoolean();
        Payload endless = Payload.from(() -> new BlockInput() {
            @Override
            protected int readSome(byte[] buffer, int offset, int length) {
                return length;
            }

            @Override
            public void close() {
                closed.set(true);
            }
        });

        assertThat(assertFails(
                        Reason.TIMEOUT, () -> send(mode, post(server.url("/")).withBody(endless))))
                .hasMessageContaining("idle for 200 ms");

        Eventually.holds("the source is closed", closed::get);
    }

    @ParameterizedTest
    @EnumSource
    void aWholeBodyIsKeptThoughItsStreamFailsToClose(Mode mode) {
        settings.transport = request -> RawResponse.of(
                200,
                Headers.empty(),
                Payload.of(new FilterInputStream(oneShot("paid").openStream()) {
                    @Override
                    public void close() throws IOException {
                        throw new IOException("the connection has gone");
                    }
                }));
        PreparedRequest order = post("https://shop.example/orders");

        assertThat(text(send(mode, order))).isEqualTo("paid");
        try (RawResponse streamed = mode.send(engine, order, settings, STREAMED)) {
            assertThat(text(streamed)).isEqualTo("paid");
        }
    }

    @Test
    void closingOrInterruptingAStreamFreesItsConnection() throws Exception {
        LoopbackServer server = serve(Fault.STALLED_BODY.handler);
        engine.send(get(server.url("/")), settings.build(), STREAMED).close();
        RawResponse second = engine.send(get(server.url("/")), settings.build(), STREAMED);

        Thread.currentThread().interrupt();
        assertFails(Reason.CANCELLED, () -> text(second));

        assertThat(Thread.interrupted()).isTrue();
        Eventually.holds("the connections are closed", () -> server.connectionsOpen() == 0);
        assertThat(engine.isIdle()).isTrue();
    }

    @Test
    void aFailedDownloadLeavesNoFile(@TempDir Path folder) throws IOException {
        LoopbackServer server = serve(Fault.TRUNCATED_BODY.handler);
        Path file = folder.resolve("download");

        assertFails(
                Reason.IO,
                () -> engine.send(get(server.url("/")), settings.build(), STREAMED)
                        .body()
                        .writeTo(file));

        assertThat(file).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"BLOCKING, false", "BLOCKING, true", "ASYNC, false"})
    void progressRisesToTheTotal(Mode mode, boolean streamed) throws IOException {
        List<List<Long>> up = new CopyOnWriteArrayList<>();
        List<List<Long>> down = new CopyOnWriteArrayList<>();
        settings.uploadProgress = (done, total) -> up.add(List.of(done, total));
        settings.downloadProgress = (done, total) -> down.add(List.of(done, total));
        LoopbackServer server = serve(exchange -> exchange.reply(200, exchange.body()));
        PreparedRequest request = post(server.url("/")).withBody(Payload.of(new byte[300_000]));

        assertThat(mode.send(engine, request, settings, streamed ? STREAMED : null)
                        .body()
                        .bytes())
                .hasSize(300_000);

        for (List<List<Long>> reports : List.of(up, down)) {
            assertThat(reports)
                    .hasSizeGreaterThan(1)
                    .isSortedAccordingTo(Comparator.comparing(report -> report.get(0)));
            assertThat(reports).last().isEqualTo(List.of(300_000L, 300_000L));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aListenerMayWaitForAnotherCall(Mode mode) throws IOException {
        LoopbackServer server = serve(exchange -> exchange.reply(200, exchange.target()));
        SettingsBuilder unwatched = settings.build().toBuilder();
        List<String> answers = new CopyOnWriteArrayList<>();
        settings.downloadProgress =
                (done, total) -> answers.add(text(engine.send(get(server.url("/inner")), unwatched.build(), null)));

        assertThat(text(send(mode, get(server.url("/outer"))))).isEqualTo("/outer");
        assertThat(answers).containsExactly("/inner");
    }

    @Test
    void aFuturesCallbackMayWaitForAnotherCall() throws IOException {
        CountDownLatch attached = new CountDownLatch(1);
        LoopbackServer server = serve(exchange -> {
            attached.await();
            exchange.reply(200, exchange.target());
        });

        CompletableFuture<RawResponse> inner = engine.sendAsync(get(server.url("/outer")), settings.build(), null)
                .thenApply(outer -> engine.send(get(server.url("/inner")), settings.build(), null));
        attached.countDown();

        assertThat(text(inner.join())).isEqualTo("/inner");
    }

    @ParameterizedTest
    @EnumSource
    void aListenersExceptionEndsTheCall(Mode mode) throws IOException {
        RuntimeException thrown = new IllegalStateException();
        ProgressListener listener = (done, total) -> {
            throw thrown;
        };
        LoopbackServer server = serve(exchange -> exchange.reply(200, "ok"));

        settings.downloadProgress = listener;
        assertThatThrownBy(() -> send(mode, post(server.url("/")))).isSameAs(thrown);
        settings.uploadProgress = listener;
        assertThatThrownBy(() -> send(mode, post(server.url("/")))).isSameAs(thrown);

        assertThat(server.requests()).hasSize(1);
    }
}
