package com.example.petstore.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.petstore.model.Pet;
import com.example.petstore.model.Problem;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Enough of the pet store to call, on loopback. It keeps its pets in the generated models. */
public final class PetstoreServer implements AutoCloseable {
    /** The key that the server accepts. */
    public static final String KEY = "demo-key";

    private final NavigableMap<Long, Pet> pets = new ConcurrentSkipListMap<>();
    private final HttpServer server;

    /** Starts on a free port. */
    public PetstoreServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/v1/pets", this::handle);
        server.start();
    }

    /** The base URL for a client. */
    public String url() {
        return "http://localhost:" + server.getAddress().getPort() + "/v1";
    }

    private void handle(HttpExchange exchange) throws IOException {
        String id = exchange.getRequestURI().getPath().replaceFirst("/v1/pets/?", "");
        if (!KEY.equals(exchange.getRequestHeaders().getFirst("X-Api-Key"))) {
            fail(exchange, 401, "The API key is missing or wrong.");
        } else if (exchange.getRequestMethod().equals("POST")) {
            long next = pets.isEmpty() ? 1 : pets.lastKey() + 1;
            Pet pet = Pet.fromJson(exchange.getRequestBody().readAllBytes()).toBuilder()
                    .id(next)
                    .build();
            pets.put(next, pet);
            reply(exchange, 201, "application/json", pet.toJson());
        } else if (id.isEmpty()) {
            list(exchange);
        } else {
            Pet pet = pets.get(Long.valueOf(id));
            if (pet == null) {
                fail(exchange, 404, "There is no pet " + id + ".");
            } else {
                reply(exchange, 200, "application/json", pet.toJson());
            }
        }
    }

    private void list(HttpExchange exchange) throws IOException {
        long limit = parameter(exchange, "limit", 100);
        List<Pet> page = pets.tailMap(parameter(exchange, "after", 0), false).values().stream()
                .limit(limit)
                .toList();
        long last = page.isEmpty() ? Long.MAX_VALUE : page.get(page.size() - 1).id();
        if (pets.higherKey(last) != null) {
            exchange.getResponseHeaders().add("Link", "<?limit=" + limit + "&after=" + last + ">; rel=\"next\"");
        }
        reply(
                exchange,
                200,
                "application/json",
                page.stream().map(Pet::toJson).collect(Collectors.joining(",", "[", "]")));
    }

    private static long parameter(HttpExchange exchange, String name, long otherwise) {
        Matcher value = Pattern.compile("\\b" + name + "=(\\d+)")
                .matcher(exchange.getRequestURI().toString());
        return value.find() ? Long.parseLong(value.group(1)) : otherwise;
    }

    private static void fail(HttpExchange exchange, int status, String detail) throws IOException {
        Problem problem = Problem.builder().status(status).detail(detail).build();
        reply(exchange, status, "application/problem+json", problem.toJson());
    }

    private static void reply(HttpExchange exchange, int status, String type, String json) throws IOException {
        byte[] body = json.getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", type);
        exchange.sendResponseHeaders(status, body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
