package dev.stubwright.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.DataException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.faults.shop.model.Order;
import dev.stubwright.loopback.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsTest extends ShopFixture {
    private static String nested(int depth) {
        return "{\"id\":7,\"more\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";
    }

    private static String withNote(String note) {
        return "{\"id\":7,\"note\":\"" + note + "\"}";
    }

    private static void assertOver(String option, Runnable call) {
        assertThatThrownBy(call::run).isInstanceOf(DataException.class).hasMessageContaining(option);
    }

    @ParameterizedTest
    @EnumSource
    void theSizeIsCountedAfterGzip(Sending sending) throws Exception {
        byte[] body = withNote("x".repeat(10_000)).getBytes(UTF_8);
        ShopClient client = client(
                exchange -> exchange.reply(
                        200, Fault.gzip(body), "Content-Type", "application/json", "Content-Encoding", "gzip"),
                options -> options.maxResponseBytes(body.length - 1));

        assertThat(assertFails(Reason.TOO_LARGE, () -> sending.send(client.getOrder(7))))
                .hasMessageContainingAll("getOrder", "maxResponseBytes", "" + (body.length - 1));
        Order order = sending.send(client.getOrder(7).configure(o -> o.maxResponseBytes(body.length)));
        assertThat(order.note().orElseThrow()).hasSize(10_000);
    }

    @Test
    void theDefaultSizeIs128Megabytes() throws Exception {
        ShopClient client = client(exchange -> {
            exchange.head(200, "Content-Type", "application/json", "Content-Length", "" + ((128 << 20) + 1));
            exchange.write("{");
            exchange.stall();
        });

        assertThat(assertFails(Reason.TOO_LARGE, client.getOrder(7)::send)).hasMessageContaining("134217728");
        awaitNoConnections();
    }

    @Test
    void aDownloadIsLimitedOnlyWhenItIsAskedForAsText() throws Exception {
        ShopClient client = client(
                exchange -> exchange.reply(200, new byte[101], "Content-Type", "application/octet-stream"),
                options -> options.maxResponseBytes(100));

        assertThat(client.downloadCatalog().send().bytes()).hasSize(101);
        assertThat(assertFails(Reason.TOO_LARGE, client.downloadCatalog().exchange()::text))
                .hasMessageContainingAll("downloadCatalog", "maxResponseBytes");
    }

    @ParameterizedTest
    @EnumSource
    void jsonNestsTo500ByDefault(Sending sending) throws Exception {
        ShopClient client = client(exchange ->
                json(exchange, 200, nested(Integer.parseInt(exchange.target().substring("/orders/".length())))));

        assertThat(sending.send(client.getOrder(500)).id()).isEqualTo(7);
        assertOver("maxNestingDepth", () -> sending.send(client.getOrder(501)));
        assertOver("maxNestingDepth", () -> sending.send(client.getOrder(4).configure(o -> o.maxNestingDepth(3))));
    }

    @Test
    void aDepthThatTheStackCannotTakeIsStillADataException() throws Exception {
        ShopClient client = client(
                exchange -> json(exchange, 200, nested(1_000_000)),
                options -> options.maxNestingDepth(Integer.MAX_VALUE));

        assertOver("maxNestingDepth", client.getOrder(7)::send);
    }

    @Test
    void xmlNestingIsLimitedToo() throws Exception {
        ShopClient client = client(exchange ->
                exchange.reply(200, "<Order><id>7</id><a><b/></a></Order>", "Content-Type", "application/xml"));

        assertThat(client.getOrder(7)
                        .configure(o -> o.maxNestingDepth(3))
                        .send()
                        .id())
                .isEqualTo(7);
        assertOver("maxNestingDepth", client.getOrder(7).configure(o -> o.maxNestingDepth(2))::send);
    }

    @ParameterizedTest
    @EnumSource
    void aNumberHasUpTo1000DigitsByDefault(Sending sending) throws Exception {
        ShopClient client = client(exchange -> {
            int digits = Integer.parseInt(exchange.target().substring("/orders/".length()));
            json(exchange, 200, "{\"id\":7,\"total\":" + "9".repeat(digits) + "}");
        });

        assertThat(sending.send(client.getOrder(1000)).total()).contains(new BigDecimal("9".repeat(1000)));
        assertOver("maxNumberLength", () -> sending.send(client.getOrder(1001)));
        assertThat(sending.send(client.getOrder(1001).configure(o -> o.maxNumberLength(1001)))
                        .total())
                .contains(new BigDecimal("9".repeat(1001)));
    }

    @ParameterizedTest
    @EnumSource
    void theSizeLimitIsOnEachItemAndNotOnTheStream(StreamFormat format) throws Exception {
        String items = format.frame(ORDER).repeat(50) + format.frame(withNote("x".repeat(100)));
        ShopClient client = client(
                streaming(format.type, items),
                options -> options.maxItemBytes(100).maxResponseBytes(100));
        List<Order> read = new ArrayList<>();

        assertThat(assertFails(Reason.TOO_LARGE, () -> format.open(client).forEach(read::add)))
                .hasMessageContainingAll(format.operation, "maxItemBytes", "100");
        assertThat(read).hasSize(50);
        awaitNoConnections();
    }

    @ParameterizedTest
    @EnumSource
    void anItemThatNeverEndsStopsAt16Megabytes(StreamFormat format) throws Exception {
        ShopClient client = client(exchange -> {
            exchange.head(200, "Content-Type", format.type, "Transfer-Encoding", "chunked");
            exchange.chunk(format.prefix + "\"");
            while (true) {
                exchange.chunk("x".repeat(1 << 16));
            }
        });

        assertThat(assertFails(Reason.TOO_LARGE, format.open(client).iterator()::hasNext))
                .hasMessageContaining("16777216");
        awaitNoConnections();
    }

    @ParameterizedTest
    @EnumSource(names = {"EVENTS", "SEQUENCE"})
    void anItemOfSeveralLinesIsMeasuredInBytes(StreamFormat format) throws Exception {
        String line = "\"" + "\u20ac".repeat(20) + "\"";
        String item = "{\"id\":7,\"a\":" + line + ",\n\"b\":" + line + "}";
        ShopClient client = client(streaming(format.type, format.frame(item)), options -> options.maxItemBytes(100));

        assertFails(Reason.TOO_LARGE, format.open(client).iterator()::hasNext);
    }

    @ParameterizedTest
    @EnumSource
    void whatKeepsAStreamAliveCountsForNoItem(StreamFormat format) throws Exception {
        String beats = (format == StreamFormat.EVENTS ? ": beat\n" : " \n").repeat(200);
        ShopClient client =
                client(streaming(format.type, beats + format.frame(ORDER)), options -> options.maxItemBytes(100));

        assertThat(closing(format.open(client)).iterator().next().id()).isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource
    void anItemIsUnderTheDepthLimit(StreamFormat format) throws Exception {
        ShopClient client =
                client(streaming(format.type, format.frame(nested(4))), options -> options.maxNestingDepth(3));

        assertOver("maxNestingDepth", format.open(client).iterator()::next);
    }
}
