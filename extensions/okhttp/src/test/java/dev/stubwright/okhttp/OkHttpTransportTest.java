package dev.stubwright.okhttp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import dev.stubwright.loopback.Mode;
import dev.stubwright.loopback.Relay;
import java.net.InetSocketAddress;
import java.net.Proxy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OkHttpTransportTest extends EngineFixture {
    OkHttpTransportTest() {
        super(Speaks.HTTP_2_AND_1);
        settings.transport = closing(new OkHttpTransport(Trusting.client().build()));
    }

    @ParameterizedTest
    @EnumSource
    void largeBodiesGoBothWaysByHttp2(Mode mode) throws Exception {
        String large = "0123456789".repeat(30_000);
        LoopbackServer server = serve(exchange -> exchange.reply(200, exchange.body()));

        assertThat(text(mode.send(engine, post(server.url("/")).withBody(oneShot(large)), settings, STREAMED)))
                .isEqualTo(large);
        assertThat(server.requests()).extracting(Exchange::isHttp2).containsExactly(true);
    }

    /** This server, like Node's, ends a stream in a frame of its own after the last byte. */
    @ParameterizedTest
    @CsvSource({"BLOCKING,whole", "BLOCKING,''", "ASYNC,whole", "ASYNC,''"})
    void aWholeResponseResetsNoStream(Mode mode, String body) throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(200, body));

        for (int i = 0; i < 300; i++) {
            assertThat(text(send(mode, post(server.url("/"))))).isEqualTo(body);
        }

        assertThat(server.streamsReset()).isZero();
        assertThat(server.connectionsAccepted()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void aWholeBodyIsReturnedThoughItsStreamNeverEnds(Mode mode) throws Exception {
        LoopbackServer server = serve(exchange -> {
            exchange.head(200, "Content-Length", "5", "Transfer-Encoding", "chunked");
            exchange.chunk("whole");
            exchange.stall();
        });

        assertThat(text(send(mode, post(server.url("/"))))).isEqualTo("whole");
        Eventually.holds("the stream is given up", () -> server.streamsReset() == 1);
    }

    @ParameterizedTest
    @EnumSource
    void aPostThatIsRefusedUnreadIsSentAgain(Mode mode) throws Exception {
        LoopbackServer server = serve(exchange -> {
            if (exchange.number() <= 2) {
                exchange.refuseStream();
            } else {
                exchange.reply(200, "taken");
            }
        });

        assertThat(text(send(mode, post(server.url("/"))))).isEqualTo("taken");
        assertThat(server.requests()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"407", "403"})
    void aProxysRefusalIsAFailureToConnect(String status) throws Exception {
        LoopbackServer server = serve(Exchange::reset);
        Relay proxy = closing(new Relay(server, head -> status + " No"));
        Proxy route = new Proxy(Proxy.Type.HTTP, new InetSocketAddress("127.0.0.1", proxy.port()));
        settings.transport =
                closing(new OkHttpTransport(Trusting.client().proxy(route).build()));

        assertThat(assertFails(Reason.CONNECT, () -> send(Mode.BLOCKING, post(server.url("/")))))
                .hasMessageMatching(".*could not connect.* " + status + ".*");
    }

    @Test
    void aRequestThatOkHttpCannotSendIsRefusedWithoutItsKeys() throws Exception {
        PreparedRequest request = post(refusingUrl() + "?key=hunter2").withMethod("GET");

        assertThatThrownBy(() -> send(Mode.BLOCKING, request))
                .isInstanceOf(RequestException.class)
                .hasMessageNotContaining("hunter2");
    }
}
