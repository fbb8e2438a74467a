package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HttpClientOptionTest extends ShopFixture {
    @ParameterizedTest
    @EnumSource
    void callsGoThroughTheGivenClientWhichOutlivesOurs(Sending sending) throws Exception {
        LoopbackServer proxy = closing(new LoopbackServer(exchange -> json(exchange, 200, ORDER)));
        HttpClient http = HttpClient.newBuilder()
                .proxy(ProxySelector.of(new InetSocketAddress("127.0.0.1", proxy.port())))
                .build();
        ShopClient first = client(Exchange::reset, options -> options.httpClient(http));
        ShopClient second = closing(first.toBuilder().build());

        assertThat(sending.send(first.getOrder(7)).id()).isEqualTo(7);
        first.close();
        assertThat(sending.send(second.getOrder(8)).id()).isEqualTo(7);

        assertThat(proxy.requests())
                .extracting(Exchange::target)
                .containsExactly(server.url("/orders/7"), server.url("/orders/8"));
        assertThat(proxy.connectionsAccepted()).isOne();
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void aClientThatFollowsRedirectsIsRefused() {
        HttpClient following = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();

        assertThatThrownBy(() -> ShopClient.builder().httpClient(following))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Redirect.NEVER");
    }
}
