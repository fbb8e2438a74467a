package dev.stubwright.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.loopback.Eventually;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.LoopbackServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** Generated clients and their servers, closed after each test. */
@Timeout(60)
abstract class ShopFixture {
    static final String ORDER = "{\"id\":7}";

    /** The server of the latest client. */
    LoopbackServer server;

    private final List<AutoCloseable> resources = new ArrayList<>();

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable resource : resources) {
            resource.close();
        }
    }

    <T extends AutoCloseable> T closing(T resource) {
        resources.add(resource);
        return resource;
    }

    ShopClient client(LoopbackServer.Handler handler) throws IOException {
        return client(handler, options -> {});
    }

    ShopClient client(LoopbackServer.Handler handler, Consumer<ShopClient.Builder> options) throws IOException {
        server = closing(new LoopbackServer(handler));
        ShopClient.Builder builder =
                ShopClient.builder().baseUrl(server.url("")).backoff(Duration.ofMillis(1), Duration.ofMillis(1));
        options.accept(builder);
        return closing(builder.build());
    }

    List<String> targets() {
        return server.requests().stream().map(Exchange::target).toList();
    }

    List<String> sentHeaders(String name) {
        return server.requests().stream().map(request -> request.header(name)).toList();
    }

    void awaitNoConnections() throws InterruptedException {
        Eventually.holds("the connections are closed", () -> server.connectionsOpen() == 0);
    }

    static void json(Exchange exchange, int status, String body) throws IOException {
        exchange.reply(status, body, "Content-Type", "application/json");
    }

    /** Starts a stream, and leaves it open until the client goes. */
    static LoopbackServer.Handler streaming(String type, String start) {
        return exchange -> {
            exchange.head(200, "Content-Type", type, "Transfer-Encoding", "chunked");
            exchange.chunk(start);
            exchange.stall();
        };
    }

    static TransportException assertFails(Reason reason, Runnable call) {
        TransportException failure = catchThrowableOfType(TransportException.class, call::run);
        assertThat(failure).as("the call's failure").isNotNull();
        assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
        return failure;
    }
}
