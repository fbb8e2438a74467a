package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.RequestException;
import dev.stubwright.Response;
import dev.stubwright.TransportException;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Exchange;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ExchangeAsyncTest extends ShopFixture {
    @Test
    void anyStatusIsAResponse() throws Exception {
        ShopClient client = client(exchange -> json(
                exchange,
                exchange.number() == 1 ? 200 : 404,
                exchange.number() == 1 ? ORDER : "{\"detail\":\"gone\"}"));

        Response found = client.getOrder(7).exchangeAsync().get();
        Response missing = client.getOrder(8).exchangeAsync().get();

        assertThat(found.status()).isEqualTo(200);
        assertThat(found.body()).isEqualTo(Order.fromJson(ORDER));
        assertThat(missing.status()).isEqualTo(404);
        assertThat(missing.text()).isEqualTo("{\"detail\":\"gone\"}");
    }

    @Test
    void everyFailureIsInTheFuture() throws Exception {
        ShopClient client = client(Exchange::reset);

        CompletableFuture<?> broken = client.placeOrder(Order.fromJson(ORDER)).exchangeAsync();
        CompletableFuture<?> refused = client.getOrder(7).set("id", null).exchangeAsync();

        assertThatThrownBy(broken::join).hasCauseInstanceOf(TransportException.class);
        assertThatThrownBy(refused::join).hasCauseInstanceOf(RequestException.class);
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void cancellingFreesTheConnection() throws Exception {
        CompletableFuture<?> call = client(Exchange::stall).getOrder(7).exchangeAsync();
        Eventually.holds("the request is in", () -> server.requests().size() == 1);

        call.cancel(true);

        awaitNoConnections();
    }
}
