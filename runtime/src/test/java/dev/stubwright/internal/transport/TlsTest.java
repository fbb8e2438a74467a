package dev.stubwright.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.Transport;
import dev.stubwright.loopback.Certificates;
import dev.stubwright.loopback.EngineFixture;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import dev.stubwright.loopback.Mode;
import java.net.http.HttpClient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TlsTest extends EngineFixture {
    private LoopbackServer serveMutualTls(LoopbackServer.Handler handler) throws Exception {
        return closing(new LoopbackServer(Speaks.MUTUAL_TLS, handler));
    }

    private void trustAndPresentTheCertificate() throws Exception {
        settings.transport = Transport.of(
                HttpClient.newBuilder().sslContext(Certificates.context()).build());
    }

    @ParameterizedTest
    @EnumSource
    void theUsersClientDoesMutualTls(Mode mode) throws Exception {
        trustAndPresentTheCertificate();
        LoopbackServer server = serveMutualTls(exchange -> exchange.reply(200, "ok"));

        assertThat(text(send(mode, get(server.url("/"))))).isEqualTo("ok");
    }

    @ParameterizedTest
    @EnumSource
    void anUntrustedCertificateIsNotRetried(Mode mode) throws Exception {
        LoopbackServer server = serveMutualTls(exchange -> exchange.reply(200, "ok"));

        assertFails(Reason.CONNECT, () -> send(mode, get(server.url("/"))));

        assertThat(server.connectionsAccepted()).isOne();
        assertThat(server.requests()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aRedirectToPlainHttpIsRefused(Mode mode) throws Exception {
        trustAndPresentTheCertificate();
        LoopbackServer plain = serve(exchange -> exchange.reply(200, "ok"));
        LoopbackServer server = serveMutualTls(exchange -> exchange.reply(302, "", "Location", plain.url("/")));

        assertThat(assertFails(Reason.REDIRECT, () -> send(mode, get(server.url("/")))))
                .hasMessageContaining("https to http");

        assertThat(plain.connectionsAccepted()).isZero();
    }
}
