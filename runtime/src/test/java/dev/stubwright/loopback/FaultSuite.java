package dev.stubwright.loopback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.RequestException;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a caller sees of each fault, whatever the transport. */
public abstract class FaultSuite extends EngineFixture {
    protected FaultSuite(Speaks speaks) {
        super(speaks);
    }

    /** Whether the transport itself sends a GET once more when its connection closes with no answer. */
    protected boolean repeatsUnansweredGets() {
        return false;
    }

    protected static Stream<Arguments> faults() {
        return Stream.of(Fault.values())
                .flatMap(fault -> Stream.of(Mode.values()).map(mode -> Arguments.of(fault, mode)));
    }

    protected static Stream<Fault> faultsOfStreams() {
        return Stream.of(Fault.values()).filter(fault -> fault.reason != Reason.TOO_LARGE);
    }

    private LoopbackServer serve(Fault fault) throws IOException {
        settings.maxResponseBytes = Fault.LIMIT;
        if (fault.reason == Reason.TIMEOUT) {
            settings.timeoutNanos = millis(300);
        }
        return serve(fault.handler);
    }

    @ParameterizedTest
    @MethodSource("faults")
    protected void aGetFailsAfterTheRetriesThatTheFaultAllows(Fault fault, Mode mode) throws Exception {
        LoopbackServer server = serve(fault);
        long start = System.nanoTime();

        TransportException failure = assertFails(fault.reason, () -> send(mode, get(server.url("/pets?key=hunter2"))));

        assertThat(failure).hasMessageContaining("GET " + server.url("/pets")).hasMessageNotContaining("hunter2");
        if (fault.reason == Reason.TIMEOUT) {
            assertThat(System.nanoTime() - start).isBetween(millis(300), millis(10_000));
            assertThat(server.requests()).hasSizeLessThanOrEqualTo(1);
            Eventually.holds("the connection is closed", () -> server.connectionsOpen() == 0);
        } else if (fault == Fault.RESET_INSIDE_BODY && repeatsUnansweredGets()) {
            // The reset may overtake the start of the answer.
            assertThat(server.requests()).hasSizeBetween(3, 6);
        } else {
            int each = fault.isUnanswered() && repeatsUnansweredGets() ? 2 : 1;
            assertThat(server.requests())
                    .hasSize(fault == Fault.REDIRECT_LOOP ? 11 : fault.reason == Reason.IO ? 3 * each : 1);
        }
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("faults")
    protected void aPostIsNotSentAgain(Fault fault, Mode mode) throws Exception {
        LoopbackServer server = serve(fault);

        assertFails(fault.reason, () -> send(mode, post(server.url("/"))));

        assertThat(server.requests()).hasSizeLessThanOrEqualTo(fault == Fault.REDIRECT_LOOP ? 11 : 1);
    }

    @ParameterizedTest
    @MethodSource("faultsOfStreams")
    protected void aBrokenStreamNeverReadsAsComplete(Fault fault) throws Exception {
        LoopbackServer server = serve(fault);

        assertFails(fault.reason, () -> text(engine.send(post(server.url("/")), settings.build(), STREAMED)));
    }

    @ParameterizedTest
    @EnumSource
    protected void aRefusedConnectionIsRetriedEvenForAPost(Mode mode) throws Exception {
        List<String> log = new CopyOnWriteArrayList<>();
        settings.interceptors = List.of(Interceptor.logging(log::add));
        PreparedRequest request = post(refusingUrl());

        assertFails(Reason.CONNECT, () -> send(mode, request));

        assertThat(log).filteredOn(line -> line.contains("could not connect")).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource
    protected void theDeadlineCoversABodyThatTrickles(Mode mode) throws Exception {
        settings.timeoutNanos = millis(300);
        LoopbackServer server = serve(exchange -> {
            exchange.head(200, "Transfer-Encoding", "chunked");
            while (true) {
                exchange.chunk(".");
                Thread.sleep(20);
            }
        });

        assertFails(Reason.TIMEOUT, () -> send(mode, get(server.url("/"))));

        Eventually.holds("the connection is closed", () -> server.connectionsOpen() == 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"STALLED_HEADERS", "STALLED_BODY"})
    protected void cancellingTheFutureFreesTheConnection(Fault fault) throws Exception {
        LoopbackServer server = serve(fault.handler);
        CompletableFuture<RawResponse> call = engine.sendAsync(get(server.url("/")), settings.build(), null);
        Eventually.holds("the request is in", () -> server.requests().size() == 1);

        call.cancel(false);

        Eventually.holds("the connection is closed", () -> server.connectionsOpen() == 0);
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    protected void interruptingTheWaitForHeadersFreesTheConnection() throws Exception {
        assertAnInterruptEnds(Fault.STALLED_HEADERS);
    }

    protected void assertAnInterruptEnds(Fault fault) throws Exception {
        LoopbackServer server = serve(fault.handler);
        FutureTask<Boolean> call = new FutureTask<>(() -> {
            assertFails(Reason.CANCELLED, () -> send(Mode.BLOCKING, get(server.url("/"))));
            return Thread.currentThread().isInterrupted();
        });
        Thread caller = new Thread(call);
        caller.start();
        Eventually.holds("the request is in", () -> server.requests().size() == 1);

        caller.interrupt();

        assertThat(call.get()).as("still interrupted").isTrue();
        Eventually.holds("the connection is closed", () -> server.connectionsOpen() == 0);
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    protected void closingTheEngineEndsItsCallsAndStreams() throws Exception {
        LoopbackServer server = serve(Fault.STALLED_BODY.handler);
        RawResponse stream = engine.send(get(server.url("/")), settings.build(), STREAMED);
        CompletableFuture<RawResponse> call = engine.sendAsync(get(server.url("/")), settings.build(), null);
        Eventually.holds("the requests are in", () -> server.requests().size() == 2);

        engine.close();

        assertFails(Reason.CANCELLED, () -> text(stream));
        assertThatThrownBy(call::join).hasMessageContaining("the client was closed");
        assertThatThrownBy(() -> send(Mode.BLOCKING, get(server.url("/")))).isInstanceOf(RequestException.class);
        Eventually.holds("the connections are closed", () -> server.connectionsOpen() == 0);
    }
}
