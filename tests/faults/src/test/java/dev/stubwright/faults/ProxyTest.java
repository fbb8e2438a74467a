package dev.stubwright.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.loopback.Certificates;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.loopback.LoopbackServer.Speaks;
import dev.stubwright.loopback.Programs;
import dev.stubwright.loopback.Relay;
import java.io.IOException;
import java.net.Authenticator;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxyTest extends ShopFixture {
    private static final String LOGIN = "Basic " + Base64.getEncoder().encodeToString("ann:hunter2".getBytes(UTF_8));

    private ShopClient.Builder secure(Speaks speaks) throws IOException {
        server = closing(new LoopbackServer(speaks, exchange -> json(exchange, 200, ORDER)));
        return ShopClient.builder().baseUrl(server.url("")).sslContext(Certificates.context());
    }

    private Relay askingForThePassword() throws IOException {
        return closing(new Relay(server, head -> head.contains(LOGIN) ? "200 OK" : "407 Who"));
    }

    @Test
    void aPlainCallCarriesBothPasswords() throws Exception {
        LoopbackServer proxy = closing(new LoopbackServer(exchange -> json(exchange, 200, ORDER)));

        client(
                        Exchange::reset,
                        options ->
                                options.proxy(proxy.url(""), "ann", "hunter2").security(s -> s.person("token")))
                .getOrder(7)
                .send();

        assertThat(proxy.requests().get(0).target()).isEqualTo(server.url("/orders/7"));
        assertThat(proxy.requests().get(0).header("Proxy-Authorization")).isEqualTo(LOGIN);
        assertThat(proxy.requests().get(0).header("Authorization")).isEqualTo("Bearer token");
    }

    @ParameterizedTest
    @CsvSource({"BLOCKING, 407", "ASYNC, 407", "BLOCKING, 403", "ASYNC, 403"})
    void aRefusedTunnelIsNamedAndNotAskedForAgain(Sending sending, String status) throws Exception {
        ShopClient.Builder builder = secure(Speaks.HTTP_2_AND_1);
        Relay proxy = closing(new Relay(server, head -> status + " No"));
        ShopClient client = closing(builder.proxy(proxy.url("http")).build());

        assertThat(assertFails(Reason.CONNECT, () -> sending.send(client.getOrder(7))))
                .hasMessageContaining("the proxy answered " + status);
        assertThat(proxy.heads()).hasSize(1);
    }

    @Test
    void theJdksBlockOnPasswordsInTunnelsIsExplained() throws Exception {
        ShopClient.Builder builder = secure(Speaks.HTTP_2_AND_1);
        ShopClient client = closing(builder.proxy(askingForThePassword().url("http"), "ann", "hunter2")
                .build());

        assertThat(assertFails(Reason.CONNECT, () -> client.getOrder(7).send()))
                .hasMessageContaining("-Djdk.http.auth.tunneling.disabledSchemes=")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void theEnvironmentsProxyTakesItsPasswordAndTheApiDoesNot(@TempDir Path folder) throws Exception {
        secure(Speaks.HTTP_2_ONLY);
        Relay proxy = askingForThePassword();
        Path certificate = Files.write(
                folder.resolve("ca.der"),
                Certificates.store().getCertificate("mykey").getEncoded());

        String output = Programs.run(
                ViaEnvironment.class,
                Map.of("HTTPS_PROXY", "http://ann:hunter2@127.0.0.1:" + proxy.port()),
                "-Djdk.http.auth.tunneling.disabledSchemes=",
                "-Durl=" + server.url(""),
                "-Dca=" + certificate);

        assertThat(output).isEqualTo(ORDER);
        assertThat(proxy.heads()).as("HTTP/1.1, the probe and HTTP/2").hasSize(3);
        assertThat(sentHeaders("Authorization")).containsExactly("Bearer token");
        assertThat(sentHeaders("Proxy-Authorization")).containsExactly((String) null);
    }

    static final class ViaEnvironment {
        public static void main(String[] args) {
            ShopClient.Builder builder = ShopClient.builder()
                    .baseUrl(System.getProperty("url"))
                    .trustCertificates(Path.of(System.getProperty("ca")))
                    .proxyFromEnvironment()
                    .security(s -> s.person("token"));
            System.out.print(builder.build().getOrder(7).send().toJson());
        }
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_23)
    void aHeaderThatAnAuthenticatorMayHaveDroppedIsNamed() throws Exception {
        HttpClient http =
                HttpClient.newBuilder().authenticator(new Authenticator() {}).build();
        ShopClient client = client(
                exchange -> exchange.reply(401, "", "WWW-Authenticate", "Bearer"),
                options -> options.httpClient(http).security(s -> s.person("token")));

        assertThatThrownBy(() -> client.getOrder(7).send()).hasMessageContaining("drops the Authorization header");
    }
}
