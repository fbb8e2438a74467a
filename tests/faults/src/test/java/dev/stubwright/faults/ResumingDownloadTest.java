package dev.stubwright.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Payload;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.LoopbackServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResumingDownloadTest extends ShopFixture {
    private static final String FILE = "0123456789";
    private static final String MONDAY = "Mon, 05 Jan 2026 10:00:00 GMT";
    private static final String TUESDAY = "Tue, 06 Jan 2026 10:00:00 GMT";

    /** Promises the whole file, and breaks off after four bytes. */
    private static void breakOff(Exchange exchange, int status, String... headers) throws IOException {
        List<String> all = new ArrayList<>(List.of(headers));
        all.addAll(List.of("Content-Type", "application/octet-stream", "Content-Length", "10"));
        exchange.head(status, all.toArray(String[]::new));
        exchange.write(FILE.substring(0, 4));
        exchange.stall();
    }

    private static void part(Exchange exchange, int from, int to, String... headers) throws IOException {
        List<String> all = new ArrayList<>(List.of(headers));
        all.addAll(List.of("Content-Range", "bytes " + from + "-" + (to - 1) + "/10"));
        exchange.reply(206, FILE.substring(from, to), all.toArray(String[]::new));
    }

    /** A stall ends in the idle timeout, by when the bytes before it have surely been read. */
    private ShopClient resuming(LoopbackServer.Handler first, LoopbackServer.Handler later) throws IOException {
        return client(
                exchange -> (exchange.number() == 1 ? first : later).handle(exchange),
                options -> options.resumes(2).idleTimeout(Duration.ofMillis(300)));
    }

    private static String download(ShopClient client) {
        return new String(client.downloadCatalog().send().bytes(), UTF_8);
    }

    @ParameterizedTest
    @EnumSource
    void aDownloadGoesOnWhereItBrokeHoweverLittleEachAnswerHas(Sending sending) throws Exception {
        ShopClient client = resuming(exchange -> breakOff(exchange, 200, "ETag", "\"v1\""), exchange -> {
            int from = Integer.parseInt(exchange.header("Range").replaceAll("\\D", ""));
            part(exchange, from, from + 2, "ETag", "\"v1\"");
        });
        List<Long> progress = new CopyOnWriteArrayList<>();

        Payload file = sending.send(
                client.downloadCatalog().configure(o -> o.onDownloadProgress((done, total) -> progress.add(done))));

        assertThat(file.length()).hasValue(10);
        assertThat(file.bytes()).asString(UTF_8).isEqualTo(FILE);
        assertThat(sentHeaders("Range")).containsExactly(null, "bytes=4-", "bytes=6-", "bytes=8-");
        assertThat(sentHeaders("If-Range")).containsExactly(null, "\"v1\"", "\"v1\"", "\"v1\"");
        assertThat(progress).containsExactly(4L, 6L, 8L, 10L);
    }

    @Test
    void aDateThatIsOldEnoughServesAsTheValidator() throws Exception {
        ShopClient client =
                resuming(exchange -> breakOff(exchange, 200, "Last-Modified", MONDAY, "Date", TUESDAY), exchange -> {
                    if (exchange.number() == 2) {
                        exchange.reply(503, "busy");
                    } else {
                        part(exchange, 4, 10);
                    }
                });

        assertThat(download(client)).isEqualTo(FILE);
        assertThat(sentHeaders("If-Range")).containsExactly(null, MONDAY, MONDAY);
    }

    @Test
    void theCallersOwnRangeIsKept() throws Exception {
        ShopClient client = resuming(
                exchange -> breakOff(exchange, 206, "ETag", "\"v1\"", "Content-Range", "bytes 20-29/50"),
                exchange -> exchange.reply(206, "456789", "Content-Range", "bytes 24-29/50"));

        assertThat(download(closing(
                        client.toBuilder().header("Range", "bytes=20-29").build())))
                .isEqualTo(FILE);
        assertThat(sentHeaders("Range")).containsExactly("bytes=20-29", "bytes=24-29");
    }

    static Stream<List<String>> unsafeHeaders() {
        return Stream.of(
                List.of(),
                List.of("ETag", "W/\"v1\"", "Last-Modified", MONDAY, "Date", TUESDAY),
                List.of("Last-Modified", MONDAY, "Date", MONDAY),
                List.of("ETag", "\"v1\"", "Content-Encoding", "br"));
    }

    @ParameterizedTest
    @MethodSource("unsafeHeaders")
    void withoutAStrongValidatorOrWithACodingTheFailureStands(List<String> headers) throws Exception {
        ShopClient client = resuming(
                exchange -> breakOff(exchange, 200, headers.toArray(String[]::new)), exchange -> part(exchange, 4, 10));

        assertFails(Reason.TIMEOUT, () -> download(client));
        assertThat(server.requests()).hasSize(1);
    }

    static Stream<LoopbackServer.Handler> wrongAnswers() {
        return Stream.of(
                exchange -> exchange.reply(200, FILE),
                exchange -> part(exchange, 3, 10),
                exchange -> part(exchange, 4, 10, "ETag", "\"v2\""),
                exchange -> exchange.reply(206, "4567890", "Content-Range", "bytes 4-10/11"),
                exchange -> exchange.reply(
                        206,
                        Fault.gzip("456789".getBytes(UTF_8)),
                        "Content-Range",
                        "bytes 4-9/10",
                        "Content-Encoding",
                        "gzip"),
                exchange -> exchange.reply(416, ""));
    }

    @ParameterizedTest
    @MethodSource("wrongAnswers")
    void anAnswerThatIsNotTheRestIsNeverJoinedOn(LoopbackServer.Handler answer) throws Exception {
        ShopClient client = resuming(exchange -> breakOff(exchange, 200, "ETag", "\"v1\""), answer);

        assertFails(Reason.TIMEOUT, () -> download(client));
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void triesThatBringNothingAreCounted() throws Exception {
        ShopClient client =
                resuming(exchange -> breakOff(exchange, 200, "ETag", "\"v1\""), exchange -> exchange.reply(503, ""));

        assertFails(Reason.TIMEOUT, () -> download(client));
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void nothingResumesUnlessItIsAskedTo() throws Exception {
        ShopClient client = client(
                exchange -> breakOff(exchange, 200, "ETag", "\"v1\""),
                options -> options.idleTimeout(Duration.ofMillis(300)));

        assertFails(Reason.TIMEOUT, () -> download(client));
        assertThat(server.requests()).hasSize(1);
    }
}
