package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Credential;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.loopback.Exchange;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The description's URLs and scopes, as they reach a token endpoint from a generated client. */
class TokensTest extends ShopFixture {
    private final List<String> fetches = new CopyOnWriteArrayList<>();

    private void answer(Exchange exchange) throws IOException {
        if (exchange.target().endsWith("/token")) {
            fetches.add(exchange.target() + " " + exchange.text());
            json(exchange, 200, "{\"access_token\":\"token-" + fetches.size() + "\",\"expires_in\":3600}");
        } else if (exchange.target().equals("/.well-known/openid-configuration")) {
            json(exchange, 200, "{\"token_endpoint\":\"http://" + exchange.header("Host") + "/found/token\"}");
        } else {
            json(exchange, 200, "{\"id\":7,\"note\":\"" + exchange.header("Authorization") + "\"}");
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachOperationGetsATokenForItsScopes(Sending sending) throws Exception {
        ShopClient client = client(
                this::answer, options -> options.security(s -> s.machine(Credential.clientCredentials("app", "pw"))));

        Order order = sending.send(client.getOrder(7));

        assertThat(order.note()).contains("Bearer token-1");
        assertThat(sending.send(client.placeOrder(order)).note()).contains("Bearer token-2");
        assertThat(sending.send(client.getOrder(7)).note()).contains("Bearer token-1");
        assertThat(fetches)
                .containsExactly(
                        "/machine/token grant_type=client_credentials&scope=read",
                        "/machine/token grant_type=client_credentials&scope=read%20write");
    }

    @Test
    void aRefreshTokenGoesToTheTokenUrlWhereThereIsNoRefreshUrl() throws Exception {
        ShopClient client = client(
                this::answer, options -> options.security(s -> s.person(Credential.refreshToken("app", null, "r1"))));

        assertThat(client.getOrder(7).send().note()).contains("Bearer token-1");
        assertThat(fetches).containsExactly("/person/token grant_type=refresh_token&refresh_token=r1&client_id=app");
    }

    @Test
    void openIdConnectFindsItsEndpoint() throws Exception {
        ShopClient client = client(
                this::answer, options -> options.security(s -> s.openId(Credential.clientCredentials("app", "pw"))));

        assertThat(client.getOrder(7).send().note()).contains("Bearer token-1");
        assertThat(fetches).containsExactly("/found/token grant_type=client_credentials&scope=profile");
    }

    @ParameterizedTest
    @EnumSource
    void aFailingEndpointFailsTheCallBeforeItIsSent(Sending sending) throws Exception {
        ShopClient client = client(
                exchange -> json(exchange, 400, "{\"error\":\"invalid_client\",\"error_description\":\"not hunter2\"}"),
                options -> options.security(s -> s.machine(Credential.clientCredentials("app", "hunter2"))));

        assertThat(assertFails(Reason.TOKEN, () -> sending.send(client.getOrder(7))))
                .hasMessageContainingAll("getOrder", "400", "invalid_client")
                .hasMessageNotContaining("hunter2");
        assertThat(targets()).containsExactly("/machine/token");
    }
}
