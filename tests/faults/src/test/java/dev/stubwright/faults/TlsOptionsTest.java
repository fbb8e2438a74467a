package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.http.RawResponse;
import dev.stubwright.loopback.Certificates;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import java.io.IOException;
import java.io.OutputStream;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsOptionsTest extends ShopFixture {
    @TempDir
    Path folder;

    private ShopClient.Builder builder(Speaks speaks, KeyStore keys) throws IOException {
        server =
                closing(new LoopbackServer(speaks, Certificates.context(keys), exchange -> json(exchange, 200, ORDER)));
        return ShopClient.builder().baseUrl(server.url("")).retries(0);
    }

    private long call(ShopClient.Builder builder) {
        return closing(builder.build()).getOrder(7).send().id();
    }

    private Path pem(String label, byte[] der) throws IOException {
        String text = "A comment.\r\n-----BEGIN " + label + "-----\r\n"
                + Base64.getMimeEncoder().encodeToString(der) + "\r\n-----END " + label + "-----\r\n";
        return Files.writeString(Files.createTempFile(folder, "tls", ".pem"), text);
    }

    private Path certificate(KeyStore keys) throws Exception {
        return pem("CERTIFICATE", keys.getCertificate("mykey").getEncoded());
    }

    private static byte[] key(KeyStore keys) throws Exception {
        return keys.getKey("mykey", Certificates.PASSWORD.toCharArray()).getEncoded();
    }

    /** The last field of PKCS #8, which is the key as OpenSSL's older formats have it. */
    private static byte[] unwrapped(byte[] pkcs8) {
        int algorithm = headerLength(pkcs8, 0) + 3;
        int key = algorithm + 2 + pkcs8[algorithm + 1];
        return Arrays.copyOfRange(pkcs8, key + headerLength(pkcs8, key), pkcs8.length);
    }

    private static int headerLength(byte[] der, int at) {
        return 2 + (der[at + 1] < 0 ? der[at + 1] & 0x7f : 0);
    }

    @Test
    void aPrivateAuthorityIsTrustedOnceItIsNamed() throws Exception {
        ShopClient.Builder builder = builder(Speaks.HTTP_2_AND_1, Certificates.store());

        assertThat(assertFails(Reason.CONNECT, () -> call(builder))).hasMessageContaining("see trustCertificates");
        assertThat(call(builder.trustCertificates(certificate(Certificates.store()))))
                .isEqualTo(7);
        assertThat(assertFails(Reason.CONNECT, () -> call(builder.baseUrl("https://localhost:" + server.port()))))
                .hasMessageContaining("the server's certificate was refused: No name matching localhost found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EC", "RSA"})
    void aClientCertificateIsReadInEachUsualForm(String algorithm) throws Exception {
        KeyStore keys = Certificates.generate(algorithm);
        Path certificate = certificate(keys);
        ShopClient.Builder builder = builder(Speaks.MUTUAL_TLS, keys).trustCertificates(certificate);
        Path key = pem("PRIVATE KEY", key(keys));
        Path both =
                Files.writeString(folder.resolve("both.pem"), Files.readString(key) + Files.readString(certificate));
        Path store = folder.resolve("keys.p12");
        try (OutputStream out = Files.newOutputStream(store)) {
            keys.store(out, Certificates.PASSWORD.toCharArray());
        }

        assertThatThrownBy(() -> call(builder)).isInstanceOf(TransportException.class);
        call(builder.clientCertificate(certificate, key));
        call(builder.clientCertificate(both, both));
        call(builder.clientCertificate(certificate, pem(algorithm + " PRIVATE KEY", unwrapped(key(keys)))));
        call(builder.clientCertificate(store, Certificates.PASSWORD));
        assertThat(server.requests()).hasSize(4);
        assertThatThrownBy(() -> builder.clientCertificate(store, "wrong"))
                .hasMessageContainingAll("keys.p12", "password");
        assertThatThrownBy(() -> builder.clientCertificate(certificate(Certificates.store()), key))
                .hasMessageContaining(key.toString());
    }

    @Test
    void aFileThatIsNotWhatItShouldBeIsNamed() throws Exception {
        Path certificate = certificate(Certificates.store());
        Path encrypted = pem("ENCRYPTED PRIVATE KEY", new byte[8]);
        ShopClient.Builder builder = ShopClient.builder();

        assertThatThrownBy(() -> builder.trustCertificates(folder.resolve("ca.pem")))
                .hasMessageEndingWith("ca.pem: there is no such file");
        assertThatThrownBy(() -> builder.trustCertificates(encrypted))
                .hasMessageEndingWith(encrypted + ": it has no BEGIN CERTIFICATE line");
        assertThatThrownBy(() -> builder.clientCertificate(certificate, encrypted))
                .hasMessageContaining("it is encrypted");
        assertThatThrownBy(() -> builder.clientCertificate(certificate, certificate))
                .hasMessageEndingWith("no BEGIN PRIVATE KEY line");
    }

    @Test
    void optionsThatCouldHaveNoEffectAreRefused() throws Exception {
        Path certificate = certificate(Certificates.store());

        assertThatThrownBy(() ->
                        ShopClient.builder().sslContext(Certificates.context()).trustCertificates(certificate))
                .hasMessage("trustCertificates cannot be combined with sslContext");
        assertThatThrownBy(() ->
                        ShopClient.builder().trustCertificates(certificate).sslContext(Certificates.context()))
                .hasMessageStartingWith("sslContext cannot be combined");
        assertThatThrownBy(() -> ShopClient.builder()
                        .transport(request -> RawResponse.of(204))
                        .http2(true))
                .hasMessageStartingWith("http2 is an option of the default transport");
    }

    @Test
    void http2IsSpokenOnlyOnRequestOrByTheUsersOwnClient() throws Exception {
        ShopClient.Builder builder =
                builder(Speaks.HTTP_2_AND_1, Certificates.store()).sslContext(Certificates.context());
        HttpClient.Builder own = HttpClient.newBuilder().sslContext(Certificates.context());

        call(builder);
        call(builder.http2(true));
        call(builder.httpClient(own.build()));
        call(builder.httpClient(own.version(HttpClient.Version.HTTP_1_1).build()));

        assertThat(server.requests()).extracting(Exchange::isHttp2).containsExactly(false, true, true, false);
    }

    @ParameterizedTest
    @EnumSource
    void aHandshakeThatStallsEndsAtTheConnectTimeout(Sending sending) throws Exception {
        ServerSocket silent = closing(new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1")));
        ShopClient client = closing(ShopClient.builder()
                .baseUrl("https://127.0.0.1:" + silent.getLocalPort())
                .connectTimeout(Duration.ofMillis(200))
                .retries(0)
                .build());

        assertThat(assertFails(Reason.CONNECT, () -> sending.send(client.getOrder(7))))
                .hasMessageContaining("the connect timeout passed");
    }

    @Test
    void aCookieJarSendsBackWhatTheServerSet() throws Exception {
        ShopClient client = client(
                exchange ->
                        exchange.reply(200, ORDER, "Content-Type", "application/json", "Set-Cookie", "seat=4; Path=/"),
                options -> options.cookieJar(new CookieManager()).security(s -> s.cookieKey("k")));

        client.getOrder(7).send();
        client.getOrder(7).send();

        assertThat(sentHeaders("Cookie")).containsExactly("visit=k", "seat=4; visit=k");
    }
}
