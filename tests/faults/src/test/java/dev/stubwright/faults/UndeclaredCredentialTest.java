package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Credential;
import dev.stubwright.description.Parameter.Location;
import dev.stubwright.faults.lobby.LobbyClient;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class UndeclaredCredentialTest extends ShopFixture {
    private LobbyClient.Builder lobby(LoopbackServer.Handler handler) throws IOException {
        server = closing(new LoopbackServer(handler));
        return LobbyClient.builder().serverVariable("port", "" + server.port());
    }

    private static void ok(Exchange exchange) throws IOException {
        exchange.reply(204, "");
    }

    @Test
    void eachKindGoesWhereItShould() throws Exception {
        LobbyClient client = closing(lobby(UndeclaredCredentialTest::ok)
                .authorization(Credential.of("token"))
                .apiKey(Location.QUERY, "code", Credential.of("hunter2"))
                .apiKey(Location.COOKIE, "visit", Credential.of("v"))
                .build());

        client.enter().send();
        client.enter()
                .configure(o -> o.authorization(Credential.basic("a", "b")))
                .send();
        client.enter()
                .configure(o -> o.apiKey(Location.HEADER, "authorization", Credential.of("Token t")))
                .send();
        client.enter().configure(o -> o.header("Authorization", "mine")).send();

        assertThat(sentHeaders("Authorization")).containsExactly("Bearer token", "Basic YTpi", "Token t", "mine");
        assertThat(sentHeaders("Cookie")).containsOnly("visit=v");
        assertThat(targets()).containsOnly("/door?code=hunter2");
        assertThat(client.enter().prepare().toString()).endsWith("/door?code=***");
    }

    @Test
    void noneGoesToAnOpenOperationOrAnotherOrigin() throws Exception {
        LoopbackServer other = closing(new LoopbackServer(UndeclaredCredentialTest::ok));
        LobbyClient client = closing(lobby(exchange -> {
                    if (exchange.target().startsWith("/door")) {
                        exchange.reply(307, "", "Location", other.url(exchange.target()));
                    } else {
                        ok(exchange);
                    }
                })
                .serverVariable("annex", "" + other.port())
                .authorization(Credential.of("token"))
                .apiKey(Location.QUERY, "code", Credential.of("hunter2"))
                .build());

        client.readSign().send();
        client.visitAnnex().send();
        client.enter().send();

        assertThat(sentHeaders("Authorization")).containsExactly(null, "Bearer token");
        assertThat(targets()).containsExactly("/sign", "/door?code=hunter2");
        assertThat(other.requests()).extracting(Exchange::target).containsExactly("/annex", "/door");
        assertThat(other.requests())
                .allSatisfy(
                        request -> assertThat(request.header("Authorization")).isNull());
    }

    @Test
    void anOAuthCredentialIsRenewedAfterA401() throws Exception {
        LobbyClient client = closing(lobby(exchange -> {
                    if (exchange.target().equals("/token")) {
                        json(exchange, 200, "{\"access_token\":\"t" + exchange.number() + "\"}");
                    } else {
                        exchange.reply(exchange.number() == 2 ? 401 : 204, "");
                    }
                })
                .authorization(Credential.password("ann", "pw").tokenUrl("/token"))
                .build());

        client.enter().send();

        assertThat(sentHeaders("Authorization")).containsExactly(null, "Bearer t1", null, "Bearer t3");
    }

    @Test
    void aDeclaredSchemeWinsItsHeaderAndAMisspeltOneStillThrows() throws Exception {
        client(
                        exchange -> json(exchange, 200, ORDER),
                        options -> options.authorization(Credential.of("spare")).security(s -> s.person("declared")))
                .getOrder(7)
                .send();

        assertThat(sentHeaders("Authorization")).containsExactly("Bearer declared");
        assertThatThrownBy(() -> LobbyClient.builder()
                        .credential("bearer", Credential.of("t"))
                        .build())
                .hasMessageContainingAll("no security scheme bearer", "authorization");
    }
}
