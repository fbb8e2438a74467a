package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.CallOptions;
import dev.stubwright.Credential;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.Programs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The server replaces the refresh token at each use, and takes a spent one for theft. */
class RefreshTokenTest extends ShopFixture {
    private final List<String> presented = new CopyOnWriteArrayList<>();
    private final List<String> stored = new CopyOnWriteArrayList<>();
    private final CountDownLatch mayAnswer = new CountDownLatch(1);
    private final Credential.OAuth person = Credential.refreshToken("app", null, "r0");

    private void answer(Exchange exchange) throws IOException, InterruptedException {
        if (!exchange.target().endsWith("/token")) {
            json(exchange, 200, ORDER);
            return;
        }
        presented.add(exchange.text().replaceAll(".*refresh_token=(\\w+).*", "$1"));
        mayAnswer.await();
        json(exchange, 200, "{\"access_token\":\"open\",\"refresh_token\":\"r" + presented.size() + "\"}");
    }

    private void awaitTheFetch() throws InterruptedException {
        Eventually.holds("the token is asked for", () -> presented.size() == 1);
    }

    @Test
    void aFetchOutlivesTheClientThatBeganIt() throws Exception {
        ShopClient brief =
                client(this::answer, options -> options.credential("person", person.onRefreshToken(stored::add)));
        ShopClient lasting = closing(brief.toBuilder().build());
        CompletableFuture<Order> ended = brief.getOrder(7).sendAsync();
        awaitTheFetch();
        CompletableFuture<Order> waiting = lasting.getOrder(7).sendAsync();

        brief.close();
        assertThatThrownBy(ended::join).hasMessageContaining("the client was closed");
        mayAnswer.countDown();

        assertThat(waiting.get().id()).isEqualTo(7);
        assertThat(stored).containsExactly("r1");
        assertThat(presented).containsExactly("r0");
        lasting.close();
        awaitNoConnections();
    }

    @Test
    void copiesScopesAndBaseUrlsTakeTurns() throws Exception {
        ShopClient client =
                client(this::answer, options -> options.credential("person", person.onRefreshToken(stored::add)));
        List<CompletableFuture<Order>> calls = Stream.<Consumer<CallOptions>>of(
                        options -> {},
                        options -> options.baseUrl(server.url("/v2")),
                        options -> options.credential("person", person.scopes("read")),
                        options -> options.credential(
                                "person", person.scopes("write").secretInBody()))
                .map(options -> client.getOrder(7).configure(options).sendAsync())
                .toList();
        awaitTheFetch();

        mayAnswer.countDown();
        calls.forEach(CompletableFuture::join);

        assertThat(presented).containsExactly("r0", "r1", "r2");
        assertThat(stored).containsExactly("r1", "r2", "r3");
    }

    @Test
    void aProgramThatEndsDuringAFetchStillStoresTheNewToken() throws Exception {
        client(exchange -> {
            Thread.sleep(1000);
            json(exchange, 200, "{\"access_token\":\"open\",\"refresh_token\":\"r1\"}");
        });

        assertThat(Programs.run(Hasty.class, Map.of(), "-Durl=" + server.url("")))
                .isEqualTo("closed r1");
    }

    static final class Hasty {
        public static void main(String[] args) {
            Credential person = Credential.refreshToken("app", null, "r0").onRefreshToken(System.out::print);
            try (ShopClient client = ShopClient.builder()
                    .baseUrl(System.getProperty("url"))
                    .credential("person", person)
                    .build()) {
                client.getOrder(7).sendAsync();
            }
            System.out.print("closed ");
        }
    }
}
