package dev.stubwright.endurance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Payload;
import dev.stubwright.endurance.depot.DepotClient;
import dev.stubwright.endurance.depot.model.Parcel;
import dev.stubwright.endurance.depot.model.Receipt;
import dev.stubwright.endurance.depot.model.UploadFormBody;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.LoopbackServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies many times the size of the heap. */
@Timeout(120)
class VolumeTest {
    private static Receipt gigabyte;

    private LoopbackServer server;
    private DepotClient client;

    @BeforeAll
    static void theHeapIsSmall() throws IOException {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(64L << 20);
        gigabyte = Tally.of(new Gigabyte());
        assertThat(gigabyte.bytes()).isEqualTo(1L << 30);
    }

    private void serve(LoopbackServer.Handler handler) throws IOException {
        server = new LoopbackServer(handler);
        client = DepotClient.builder().baseUrl(server.url("")).retries(0).build();
    }

    @AfterEach
    void close() throws IOException {
        client.close();
        server.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGigabyteGoesUpRaw(boolean async) throws Exception {
        serve(exchange -> {
            Tally tally = new Tally();
            exchange.copyBodyTo(tally);
            exchange.reply(200, tally.receipt().toJson(), "Content-Type", "application/json");
        });

        Receipt receipt = async
                ? client.upload(1, Payload.from(Gigabyte::new).withLength(Gigabyte.SIZE))
                        .sendAsync()
                        .get()
                : client.upload(1, Payload.of(new Gigabyte())).send();

        assertThat(receipt).isEqualTo(gigabyte);
    }

    @Test
    void aGigabyteComesDownToAFileAndGoesUpInAForm(@TempDir Path directory) throws Exception {
        FormTally form = new FormTally();
        serve(exchange -> {
            if (exchange.method().equals("GET")) {
                sendGigabyte(exchange);
            } else {
                exchange.copyBodyTo(form);
                exchange.reply(200, form.file.receipt().toJson(), "Content-Type", "application/json");
            }
        });
        Path file = directory.resolve("noise.bin");

        assertThat(client.download(1).send().writeTo(file)).isEqualTo(Gigabyte.SIZE);
        UploadFormBody body =
                UploadFormBody.builder().file(Payload.of(file)).caption("noise").build();
        assertThat(client.uploadForm(1, body).send()).isEqualTo(gigabyte);

        String delimiter =
                "--" + server.requests().get(1).header("Content-Type").split("boundary=")[1];
        assertThat(form.before).startsWith(delimiter + "\r\n").contains("name=\"file\"; filename=\"noise.bin\"");
        assertThat(form.after).startsWith("\r\n" + delimiter).endsWith("\r\n\r\nnoise\r\n" + delimiter + "--\r\n");
    }

    @Test
    void aGigabyteWaitsForAReaderThatStartsLate() throws Exception {
        serve(VolumeTest::sendGigabyte);

        Payload payload = client.download(1).sendAsync().get();
        // Time enough to fill the heap, if anything read ahead of the caller.
        Thread.sleep(1000);

        assertThat(Tally.of(payload.openStream())).isEqualTo(gigabyte);
    }

    @Test
    void aGigabyteIsInflatedAsItIsRead() throws Exception {
        byte[] zeros = new byte[1 << 20];
        byte[] member = Fault.gzip(zeros);
        Tally sent = new Tally();
        serve(exchange -> {
            exchange.head(200, "Content-Encoding", "gzip", "Transfer-Encoding", "chunked");
            for (int i = 0; i < 1024; i++) {
                exchange.chunk(member);
            }
            exchange.chunk("");
        });
        for (int i = 0; i < 1024; i++) {
            sent.write(zeros);
        }

        assertThat(Tally.of(client.download(1).send().openStream())).isEqualTo(sent.receipt());
    }

    @Test
    void aMillionEventsArriveInOrder() throws Exception {
        String padding = "x".repeat(100);
        serve(exchange -> {
            exchange.head(200, "Content-Type", "text/event-stream", "Transfer-Encoding", "chunked");
            StringBuilder events = new StringBuilder();
            for (int id = 1; id <= 1_000_000; id++) {
                events.append("data: {\"id\":" + id + ",\"label\":\"" + padding + id + "\"}\n\n");
                if (id % 100 == 0) {
                    exchange.chunk(events.toString());
                    events.setLength(0);
                }
            }
            exchange.chunk("");
        });
        long count = 0;

        for (Parcel parcel : client.watchParcels(1).send()) {
            if (parcel.id() != ++count || !parcel.label().equals(padding + count)) {
                throw new AssertionError("Event " + count + " is " + parcel);
            }
        }

        assertThat(count).isEqualTo(1_000_000);
    }

    private static void sendGigabyte(Exchange exchange) throws IOException {
        exchange.head(200, "Content-Type", "application/octet-stream", "Content-Length", "" + Gigabyte.SIZE);
        InputStream noise = new Gigabyte();
        byte[] piece = new byte[1 << 16];
        while (noise.readNBytes(piece, 0, piece.length) > 0) {
            exchange.write(piece);
        }
    }
}
