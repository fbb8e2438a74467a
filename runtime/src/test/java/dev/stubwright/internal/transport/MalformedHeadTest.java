package dev.stubwright.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Left to itself, the JDK keeps a socket for each response whose head it cannot parse. */
class MalformedHeadTest extends EngineFixture {
    private static Stream<String> heads() {
        return Stream.of(
                "220 mail ready\r\n\r\n",
                "HTTP/1.1 200 OK\r\nBad Name: x\r\n\r\n",
                "HTTP/1.1 200 OK\r\nContent-Length: many\r\n\r\n");
    }

    private LoopbackServer answering(String head) throws IOException {
        return serve(exchange -> {
            exchange.write(head);
            exchange.stall();
        });
    }

    @ParameterizedTest
    @MethodSource("heads")
    void anAsynchronousCallFreesItsConnection(String head) throws Exception {
        LoopbackServer server = answering(head);

        assertFails(Reason.IO, () -> send(Mode.ASYNC, get(server.url("/"))));

        assertThat(server.requests()).hasSize(3);
        Eventually.holds("the connections are closed", () -> server.connectionsOpen() == 0);
    }

    @ParameterizedTest
    @MethodSource("heads")
    void blockingCallsFreeEveryConnectionAfterTheFirst(String head) throws Exception {
        LoopbackServer server = answering(head);

        for (int i = 0; i < 5; i++) {
            assertFails(Reason.IO, () -> send(Mode.BLOCKING, get(server.url("/"))));
        }

        assertThat(server.requests()).hasSize(15);
        Eventually.holds("the later connections are closed", () -> server.connectionsOpen() <= 1);
    }

    @Test
    void laterBlockingCallsStillSucceedAndTimeOut() throws Exception {
        String malformed = answering("220 mail ready\r\n\r\n").url("/");
        assertFails(Reason.IO, () -> send(Mode.BLOCKING, post(malformed)));
        LoopbackServer echo = serve(exchange -> exchange.reply(200, exchange.text()));
        LoopbackServer stalled = serve(Fault.STALLED_BODY.handler);

        assertThat(text(send(Mode.BLOCKING, post(echo.url("/"))))).isEqualTo("order");
        settings.timeoutNanos = millis(200);
        assertFails(Reason.TIMEOUT, () -> send(Mode.BLOCKING, get(stalled.url("/"))));

        Eventually.holds("the connection is closed", () -> stalled.connectionsOpen() == 0);
    }
}
