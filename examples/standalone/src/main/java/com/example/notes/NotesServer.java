package com.example.notes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;

/** Stands in for the real service, on loopback. It answers with the note that it was sent, and an id. */
final class NotesServer implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    NotesServer() throws IOException {
        server.createContext("/notes", exchange -> {
            String note = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            byte[] stored = ("{\"id\":1," + note.substring(1)).getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(201, stored.length);
            exchange.getResponseBody().write(stored);
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
