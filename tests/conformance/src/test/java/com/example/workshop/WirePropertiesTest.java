package com.example.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.workshop.model.ListenOk;
import com.example.workshop.model.Note;
import com.example.workshop.operation.EchoRequest;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.conformance.Part;
import dev.stubwright.conformance.RandomJson;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WirePropertiesTest {
    private static final int TRIES = 300;

    private record Heard(URI uri, com.sun.net.httpserver.Headers headers, byte[] body) {}

    private final BlockingQueue<Heard> heard = new LinkedBlockingQueue<>();

    @ParameterizedTest
    @ValueSource(strings = {"path", "query", "header", "cookie", "part"})
    void anyStringArrivesUnchangedOrIsRefused(String place) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::hear);
        server.start();
        RandomJson random = new RandomJson(new Random(place.hashCode()));
        int arrived = 0;
        try (WorkshopClient client = WorkshopClient.builder()
                .baseUrl("http://localhost:" + server.getAddress().getPort())
                .build()) {
            for (int i = 0; i < TRIES; i++) {
                String text = random.text();
                try {
                    carrying(client, place, text).send();
                } catch (RequestException refused) {
                    assertThat(heard).as("a refused request sends nothing").isEmpty();
                    continue;
                }
                assertThat(valueIn(heard.take(), place)).isEqualTo(text);
                arrived++;
            }
        } finally {
            server.stop(0);
        }
        assertThat(arrived).isGreaterThan(place.equals("header") ? TRIES / 4 : TRIES * 3 / 4);
    }

    private void hear(HttpExchange exchange) throws IOException {
        heard.add(new Heard(
                exchange.getRequestURI(),
                exchange.getRequestHeaders(),
                exchange.getRequestBody().readAllBytes()));
        exchange.sendResponseHeaders(204, -1);
        exchange.close();
    }

    private static EchoRequest carrying(WorkshopClient client, String place, String text) {
        return switch (place) {
            case "path" -> client.echo(text);
            case "query" -> client.echo("x").word(text);
            // This server turns a tab in a header into a space, so it cannot witness one.
            case "header" -> client.echo("x").xWord(text.replace('\t', '\n'));
            case "cookie" -> client.echo("x").crumb(text);
            default -> client.echo("x").body(Note.builder().text(text).build());
        };
    }

    private static String valueIn(Heard request, String place) {
        return switch (place) {
            case "path" -> decoded(request.uri.getRawPath(), "/echo/([^/]+)");
            case "query" -> decoded(request.uri.getRawQuery(), "word=([^&]*)");
            case "header" -> request.headers.getFirst("X-Word");
            case "cookie" -> decoded(request.headers.getFirst("Cookie"), "crumb=([^; ]*)");
            default ->
                new String(
                        Part.allIn(request.body, request.headers.getFirst("Content-Type"))
                                .get(0)
                                .content(),
                        UTF_8);
        };
    }

    private static String decoded(String whole, String shape) {
        assertThat(whole).matches(shape);
        return URLDecoder.decode(whole.replaceFirst(shape, "$1"), UTF_8);
    }

    @Test
    void anySplitOfAnEventStreamGivesTheSameItems() {
        Random random = new Random(7);
        for (int i = 0; i < TRIES; i++) {
            List<ListenOk> events = new ArrayList<>();
            StringBuilder wire = new StringBuilder(random.nextBoolean() ? "\uFEFF" : "");
            String end = List.of("\n", "\r", "\r\n").get(random.nextInt(3));
            for (int n = random.nextInt(5); n > 0; n--) {
                List<String> lines =
                        List.of("a: \u00e9", "", " \uD83D\uDE00", "{}").subList(random.nextInt(4), 4);
                events.add(ListenOk.builder()
                        .id("n" + n)
                        .data(String.join("\n", lines))
                        .build());
                wire.append(random.nextBoolean() ? ": comment" + end : "")
                        .append("id:n")
                        .append(n)
                        .append(end);
                lines.forEach(line -> wire.append("data: ").append(line).append(end));
                wire.append(end);
            }
            Payload body = Payload.of(inPieces(wire.toString().getBytes(UTF_8), random));
            WorkshopClient client = WorkshopClient.builder()
                    .transport(request -> RawResponse.of(200, Headers.of("Content-Type", "text/event-stream"), body))
                    .build();

            assertThat(client.listen().send().stream()).containsExactlyElementsOf(events);
        }
    }

    private static InputStream inPieces(byte[] bytes, Random random) {
        int longest = 1 + random.nextInt(9);
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(longest)));
            }
        };
    }
}
