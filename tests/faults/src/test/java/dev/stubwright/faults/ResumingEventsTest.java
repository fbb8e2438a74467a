package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.ItemStream;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.http.Interceptor;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumingEventsTest extends ShopFixture {
    private final List<Long> seen = new CopyOnWriteArrayList<>();

    /** Each text is one response, and all but the last stall until the idle timeout. */
    private ShopClient serving(String... responses) throws IOException {
        return client(
                exchange -> {
                    exchange.head(200, "Content-Type", "text/event-stream", "Transfer-Encoding", "chunked");
                    exchange.chunk(responses[exchange.number() - 1]);
                    if (exchange.number() < responses.length) {
                        exchange.stall();
                    } else {
                        exchange.chunk("");
                    }
                },
                options -> options.resumes(1).idleTimeout(Duration.ofMillis(300)));
    }

    private void read(ItemStream<Order> orders) {
        orders.forEach(order -> seen.add(order.id()));
    }

    @ParameterizedTest
    @EnumSource
    void aStreamGoesOnAfterItsLastWholeEvent(Sending sending) throws Exception {
        ShopClient client = serving(
                "id: a\r\ndata: {\"id\":1}\r\n\r\nid: b\ndata: {\"id\"",
                "\uFEFFid: b\rdata: {\"id\":2}\r\r: ping\n\nid: c\ndata: {\"id\":3}\n",
                "id: c\ndata: {\"id\":3}\n\n");

        read(sending.send(client.watchOrders()));

        assertThat(seen).containsExactly(1L, 2L, 3L);
        assertThat(sentHeaders("Last-Event-ID")).containsExactly(null, "a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"data: {\"id\":1}\n\n", "id: a\n\ndata: {\"id\":1}\n\n", "id\ndata: {\"id\":1}\n\n"})
    void afterAnEventWithNoIdTheFailureStands(String start) throws Exception {
        ShopClient client = serving(start, "");

        assertFails(Reason.TIMEOUT, () -> read(client.watchOrders().send()));
        assertThat(seen).containsExactly(1L);
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void triesThatBringNoEventAreCounted() throws Exception {
        ShopClient client = serving("id: a\ndata: {\"id\":1}\n\n", ": ping\n\n", "");

        assertFails(Reason.TIMEOUT, () -> read(client.watchOrders().send()));
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void aPostResumesOnlyWithAnIdempotencyKey() throws Exception {
        String event = "id: a\ndata: {\"id\":1}\n\n";
        ShopClient client = serving(event, event, "id: b\ndata: {\"id\":2}\n\n");
        Interceptor posting = Interceptor.ofRequest(request -> request.withMethod("POST"));

        assertFails(
                Reason.TIMEOUT,
                () -> read(client.watchOrders()
                        .configure(o -> o.interceptor(posting))
                        .send()));
        read(client.watchOrders()
                .configure(o -> o.interceptor(posting).header("Idempotency-Key", "k"))
                .send());

        assertThat(seen).containsExactly(1L, 1L, 2L);
    }

    @Test
    void closingEndsTheWaitThatTheServerAskedFor() throws Exception {
        ItemStream<Order> orders = serving("retry: 20000\nid: a\ndata: {\"id\":1}\n\n", "")
                .watchOrders()
                .send();
        FutureTask<Boolean> reading = new FutureTask<>(() -> read(orders), true);
        new Thread(reading).start();
        awaitNoConnections();
        Thread.sleep(200);

        orders.close();

        assertThat(reading.get(10, TimeUnit.SECONDS)).isTrue();
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void anEndlessEventStillMeetsTheLimit() throws Exception {
        ShopClient client = serving("data: " + "7".repeat(20_000), "");

        assertFails(
                Reason.TOO_LARGE,
                () -> read(
                        client.watchOrders().configure(o -> o.maxItemBytes(100)).send()));
    }
}
