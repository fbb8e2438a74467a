package dev.stubwright.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.RequestException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.Transport;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.Mode;
import dev.stubwright.loopback.TransportContract;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JdkTransportContractTest extends TransportContract {
    private final DefaultTransport transport = new DefaultTransport(settings.build().connection);

    @Override
    protected Transport transport() {
        return transport;
    }

    @AfterEach
    void closeTransport() {
        transport.close();
    }

    @Test
    void dropsTheHeadersThatTheJdkRestricts() throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(200, "ok"));
        Headers restricted = Headers.of(
                "Host",
                "other",
                "Content-Length",
                "9",
                "Connection",
                "close",
                "Expect",
                "100-continue",
                "Upgrade",
                "h2c");

        assertThat(text(transport.send(post(server.url("/")).withHeaders(restricted))))
                .isEqualTo("ok");

        assertThat(server.requests().get(0).header("Host")).isEqualTo("127.0.0.1:" + server.port());
        assertThat(server.requests().get(0).text()).isEqualTo("order");
    }

    @Test
    void closingFreesIdleConnections() throws Exception {
        LoopbackServer server = serve(exchange -> exchange.reply(200, "ok"));
        text(transport.send(get(server.url("/"))));
        assertThat(server.connectionsOpen()).isOne();

        transport.close();

        Eventually.holds("the connection is closed", () -> server.connectionsOpen() == 0);
    }

    @Test
    void refusesAUrlThatItCannotSendWithoutQuotingItsKeys() {
        assertThatThrownBy(() -> transport.send(get("/pets?key=hunter2")))
                .isInstanceOf(RequestException.class)
                .hasMessage("Cannot send GET /pets?key=***: expected an http or https URL with a valid host name")
                .hasNoCause();
    }

    @Test
    void refusesAClientThatFollowsRedirects() {
        HttpClient client = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();

        assertThatThrownBy(() -> Transport.of(client)).hasMessageContaining("Redirect.NEVER");
    }

    @Test
    void usesTheGivenClientsProxyAndLeavesTheClientOpen() throws Exception {
        LoopbackServer origin = serve(exchange -> exchange.reply(200, "direct"));
        LoopbackServer proxy = serve(exchange -> exchange.reply(200, exchange.target()));
        ProxySelector selector = ProxySelector.of(new InetSocketAddress("127.0.0.1", proxy.port()));
        settings.transport =
                Transport.of(HttpClient.newBuilder().proxy(selector).build());

        assertThat(text(send(Mode.BLOCKING, get(origin.url("/a"))))).isEqualTo(origin.url("/a"));
        engine.close();
        assertThat(text(settings.transport.send(get(origin.url("/b"))))).isEqualTo(origin.url("/b"));
    }
}
