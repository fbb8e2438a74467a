package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.DataException;
import dev.stubwright.ItemStream;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.loopback.Eventually;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ItemStreamTest extends ShopFixture {
    @ParameterizedTest
    @EnumSource
    void anItemArrivesBeforeTheEndAndClosingFreesTheConnection(StreamFormat format) throws Exception {
        ItemStream<Order> orders =
                format.open(client(streaming(format.type, format.frame(ORDER).repeat(2))));

        try (Stream<Order> stream = orders.stream()) {
            assertThat(stream.findFirst().map(Order::id)).contains(7L);
        }

        awaitNoConnections();
        assertThat(orders.iterator().hasNext()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void closingFromAnotherThreadEndsTheWaitWithoutAHalfItem(StreamFormat format) throws Exception {
        ItemStream<Order> orders = format.open(client(streaming(format.type, format.prefix + ORDER)));
        FutureTask<List<Boolean>> reading = new FutureTask<>(() ->
                List.of(orders.iterator().hasNext(), Thread.currentThread().isInterrupted()));
        startAndAwaitWaiting(reading);

        orders.close();

        assertThat(reading.get()).containsExactly(false, false);
        awaitNoConnections();
    }

    @Test
    void anInterruptEndsTheWait() throws Exception {
        ItemStream<Order> orders =
                client(streaming("text/event-stream", ":\n")).watchOrders().send();
        FutureTask<Boolean> reading = new FutureTask<>(() -> {
            assertFails(Reason.CANCELLED, orders.iterator()::hasNext);
            return Thread.currentThread().isInterrupted();
        });

        startAndAwaitWaiting(reading).interrupt();

        assertThat(reading.get()).as("still interrupted").isTrue();
        awaitNoConnections();
    }

    private static Thread startAndAwaitWaiting(Runnable reading) throws InterruptedException {
        Thread reader = new Thread(reading);
        reader.start();
        Eventually.holds("the reader waits", () -> reader.getState() == Thread.State.WAITING);
        return reader;
    }

    @Test
    void closingTheResponseOrTheClientFreesTheConnection() throws Exception {
        ShopClient client = client(streaming("text/event-stream", ":\n"));

        client.watchOrders().exchange().close();
        awaitNoConnections();

        ItemStream<Order> orders = client.watchOrders().sendAsync().join();
        client.close();
        assertFails(Reason.CANCELLED, orders.iterator()::hasNext);
        awaitNoConnections();
    }

    @ParameterizedTest
    @EnumSource
    void aStreamThatIsCutBetweenItemsFailsAndIsNotAskedForAgain(StreamFormat format) throws Exception {
        CountDownLatch received = new CountDownLatch(1);
        ShopClient client = client(exchange -> {
            exchange.head(200, "Content-Type", format.type, "Transfer-Encoding", "chunked");
            exchange.chunk(format.frame(ORDER));
            received.await();
            exchange.hangUp();
        });
        Iterator<Order> orders = format.open(client).iterator();

        assertThat(orders.next().id()).isEqualTo(7);
        received.countDown();

        assertThat(assertFails(Reason.IO, orders::hasNext)).hasMessageContaining(format.operation);
        assertFails(Reason.IO, orders::hasNext);
        assertThat(targets()).hasSize(1);
    }

    @Test
    void aSilentStreamTimesOut() throws Exception {
        ItemStream<Order> orders = client(streaming("text/event-stream", ":\n"))
                .watchOrders()
                .configure(o -> o.idleTimeout(Duration.ofMillis(100)))
                .send();

        assertThat(assertFails(Reason.TIMEOUT, orders.iterator()::hasNext)).hasMessageContaining("idle for 100 ms");
        awaitNoConnections();
    }

    @ParameterizedTest
    @EnumSource
    void aMalformedItemNamesTheOperationAndFreesTheConnection(StreamFormat format) throws Exception {
        ItemStream<Order> orders = format.open(client(streaming(format.type, format.frame("{\"id\":}"))));

        assertThatThrownBy(orders.iterator()::next)
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll(format.operation, "Malformed JSON");
        awaitNoConnections();
    }

    @Test
    void aStreamThatIsReadToItsEndLeavesItsConnectionForTheNextCall() throws Exception {
        ShopClient client = client(exchange -> exchange.reply(200, ORDER + "\n", "Content-Type", "application/jsonl"));

        // The JDK pools a connection a moment after it reports the end, so a call may still open another.
        Eventually.holds("a connection is used again", () -> {
            assertThat(client.exportOrders().send().stream().count()).isEqualTo(1);
            return server.connectionsAccepted() < targets().size();
        });
    }
}
