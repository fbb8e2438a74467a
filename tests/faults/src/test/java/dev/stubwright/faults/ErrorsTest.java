package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.stubwright.ApiException;
import dev.stubwright.DataException;
import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.faults.shop.model.Refusal;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Fault;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ErrorsTest extends ShopFixture {
    @ParameterizedTest
    @EnumSource
    void aMessageHasTheOperationTheStatusAndTheStartOfTheBody(Sending sending) throws Exception {
        String body = "{\"detail\":\n\"no such order " + "x".repeat(100_000) + "\"}";
        ShopClient client = client(exchange -> json(exchange, 404, body));

        ApiException failure = catchThrowableOfType(ApiException.class, () -> sending.send(client.getOrder(7)));

        assertThat(failure)
                .hasMessageContainingAll("getOrder", "404", "GET " + server.url("/orders/7"), "no such order");
        assertThat(failure.getMessage()).hasSizeLessThan(700).hasLineCount(1).endsWith("...");
        assertThat(failure.text()).isEqualTo(body);
        assertThat(failure.body(Refusal.class).orElseThrow().detail()).startsWith("no such order");
    }

    @ParameterizedTest
    @EnumSource
    void aSuccessThatCannotBeReadShowsWhatCame(Sending sending) throws Exception {
        ShopClient client = client(exchange ->
                exchange.reply(200, "<html>Sign in" + " again".repeat(10_000), "Content-Type", "text/html"));

        DataException failure = catchThrowableOfType(DataException.class, () -> sending.send(client.getOrder(7)));

        assertThat(failure).hasMessageContainingAll("getOrder", "200", "text/html", "<html>Sign in");
        assertThat(failure.getMessage()).hasSizeLessThan(800);
    }

    @Test
    void aRefusalWithoutCredentialsNamesTheSchemes() throws Exception {
        ShopClient client = client(exchange -> json(exchange, 401, "{}"));

        assertThatThrownBy(client.placeOrder(Order.builder().id(7).build())::send)
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("No credentials were given for machine");
    }

    @ParameterizedTest
    @EnumSource
    void eachFaultEndsAPostInItsExceptionAndIsNotSentAgain(Fault fault) throws Exception {
        ShopClient client = client(
                fault.handler,
                options -> options.maxResponseBytes(Fault.LIMIT)
                        .timeout(Duration.ofMillis(fault.reason == Reason.TIMEOUT ? 200 : 30_000)));

        for (Sending sending : Sending.values()) {
            Order order = Order.builder().id(7).build();
            assertThat(assertFails(fault.reason, () -> sending.send(client.placeOrder(order))))
                    .hasMessageStartingWith("placeOrder: POST " + server.url("/orders"));
        }

        if (fault.reason == Reason.TIMEOUT) {
            // On a busy machine the deadline can pass before the request is out.
            assertThat(targets()).hasSizeLessThanOrEqualTo(2);
        } else {
            assertThat(targets()).hasSize(fault == Fault.REDIRECT_LOOP ? 22 : 2);
        }
    }

    @Test
    void cancellingATypedFutureFreesTheConnection() throws Exception {
        CompletableFuture<Order> order =
                client(Fault.STALLED_BODY.handler).getOrder(7).sendAsync();
        Eventually.holds("the request is in", () -> targets().size() == 1);

        order.cancel(false);

        awaitNoConnections();
        assertThat(targets()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void aClosedClientRefusesCalls(Sending sending) throws Exception {
        ShopClient client = client(exchange -> json(exchange, 200, ORDER));
        sending.send(client.getOrder(7));

        client.close();

        assertThatThrownBy(() -> sending.send(client.getOrder(7))).isInstanceOf(RequestException.class);
        awaitNoConnections();
    }
}
