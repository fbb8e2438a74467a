import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;

/** The server that the tutorial calls: a library with three books. It listens on loopback and needs only the JDK. */
public final class LibraryServer {
    private static final int PORT = 8642;
    private static final List<Book> BOOKS = List.of(
            new Book(1, "Emma", "Jane Austen", "available"),
            new Book(2, "Persuasion", "Jane Austen", "lent"),
            new Book(3, "Beowulf", null, "available"));

    private LibraryServer() {}

    public static void main(String[] args) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", PORT), 0);
        server.createContext("/", LibraryServer::answer);
        server.start();
        System.out.println("The library is at http://127.0.0.1:" + PORT);
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        if (!exchange.getRequestMethod().equals("GET")) {
            refuse(exchange, 405, "The library answers only GET.");
        } else if (path.equals("/books")) {
            String query = exchange.getRequestURI().getQuery();
            List<String> books = BOOKS.stream()
                    .filter(book -> query == null || query.equals("status=" + book.status()))
                    .map(Book::json)
                    .toList();
            send(exchange, 200, "application/json", "[" + String.join(",", books) + "]");
        } else if (path.matches("/books/\\d{1,9}")) {
            int id = Integer.parseInt(path.substring("/books/".length()));
            if (id >= 1 && id <= BOOKS.size()) {
                send(exchange, 200, "application/json", BOOKS.get(id - 1).json());
            } else {
                refuse(exchange, 404, "There is no book " + id + ".");
            }
        } else {
            refuse(exchange, 404, "Try /books or /books/1.");
        }
    }

    private static void refuse(HttpExchange exchange, int status, String detail) throws IOException {
        send(exchange, status, "application/problem+json", "{\"detail\":\"" + detail + "\"}");
    }

    private static void send(HttpExchange exchange, int status, String type, String json) throws IOException {
        byte[] body = json.getBytes(UTF_8);
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", type);
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** A book whose author is null has no such property. */
    private record Book(int id, String title, String author, String status) {
        String json() {
            String by = author == null ? "" : ",\"author\":\"" + author + "\"";
            return "{\"id\":" + id + ",\"title\":\"" + title + "\"" + by + ",\"status\":\"" + status + "\"}";
        }
    }
}
