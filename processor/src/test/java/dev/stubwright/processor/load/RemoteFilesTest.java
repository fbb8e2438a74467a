package dev.stubwright.processor.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.stubwright.document.Document;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Sample;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteFilesTest {
    private final List<String> requested = new CopyOnWriteArrayList<>();
    private final CountDownLatch finished = new CountDownLatch(1);
    private HttpServer server;
    private String base;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        base = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            requested.add(exchange.getRequestURI().getPath());
            try (exchange) {
                answer(exchange);
            }
        });
        server.start();
    }

    private void answer(HttpExchange exchange) throws IOException {
        switch (exchange.getRequestURI().getPath()) {
            case "/api/v2/pet.yaml" -> send(exchange, "items: {$ref: tag.yaml}");
            case "/api/v2/tag.yaml", "/private/tag.yaml" -> send(exchange, "type: string");
            case "/api/local.yaml" ->
                send(exchange, "$ref: '" + folder.resolve("secret.yaml").toUri() + "'");
            case "/api/moved.yaml" -> redirect(exchange, "v2/pet.yaml");
            case "/api/away.yaml" -> redirect(exchange, "/private/tag.yaml");
            case "/api/loop.yaml" -> redirect(exchange, "loop.yaml");
            case "/api/silent.yaml" -> awaitTheEnd();
            default -> exchange.sendResponseHeaders(404, -1);
        }
    }

    private void awaitTheEnd() {
        try {
            finished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void send(HttpExchange exchange, String text) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(text.getBytes(UTF_8));
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        exchange.sendResponseHeaders(302, -1);
    }

    @AfterEach
    void stop() {
        finished.countDown();
        server.stop(0);
    }

    private LoadedDescription referringTo(Sample sample, String path, String... allowed) {
        return sample.load("3.1", "components: {schemas: {Pet: {$ref: '" + base + path + "'}}}", allowed);
    }

    private String failure(String path, String... allowed) {
        Sample sample = new Sample(folder);
        LoadedDescription description = referringTo(sample, path, allowed);
        assertThat(description.follow(description.schemas().get(0))).isNull();
        return sample.message();
    }

    @Test
    void nothingIsFetchedWithoutPermission() {
        assertThat(failure("/api/v2/pet.yaml")).contains("openapi.yaml:3:", "[remote-reference]", "allowRemote");
        assertThat(requested).isEmpty();
    }

    @Test
    void referencesAreRelativeToWhereARedirectEnded() {
        LoadedDescription description = referringTo(new Sample(folder), "/api/moved.yaml", base + "/api/");
        Node pet = description.follow(description.schemas().get(0));
        assertThat(description.follow(pet.get("items")).string("type")).isEqualTo("string");
        assertThat(requested).containsExactly("/api/moved.yaml", "/api/v2/pet.yaml", "/api/v2/tag.yaml");
    }

    @Test
    void aRedirectNeedsPermissionToo() {
        assertThat(failure("/api/away.yaml", base + "/api/")).contains("redirects to", "[remote-reference]");
        assertThat(requested).containsExactly("/api/away.yaml");
    }

    @Test
    void failuresOfTheServerAreNamed() {
        assertThat(failure("/api/loop.yaml", base)).contains("redirects more than 10 times");
        assertThat(failure("/api/gone.yaml", base)).contains("404");
    }

    @Test
    void aRemoteFileCannotReadALocalOne() {
        new Sample(folder).write("secret.yaml", "type: string");
        assertThat(failure("/api/local.yaml", base)).contains("may not refer to a local one");
    }

    @Test
    void aSilentServerTimesOut() {
        RemoteFiles files = new RemoteFiles(List.of(base), Duration.ofMillis(100));
        assertThatThrownBy(() -> files.fetch(URI.create(base + "/api/silent.yaml"), 100))
                .hasMessageContaining("did not arrive within");
    }

    @Test
    void aDocumentFromAUrlMayReadItsOwnFolderOnly() {
        assertThatThrownBy(() -> Document.read(URI.create(base + "/api/away.yaml")))
                .hasMessageContaining("[remote-reference]");
        assertThatThrownBy(() -> Document.read(URI.create(base + "/api/moved.yaml")))
                .hasMessageContaining("[not-openapi]");
        assertThat(requested).containsExactly("/api/away.yaml", "/api/moved.yaml", "/api/v2/pet.yaml");
    }

    @ParameterizedTest
    @CsvSource({
        "https://a.example/api/, https://a.example/api/x.yaml, true",
        "https://a.example, https://A.example:443/x.yaml, true",
        "https://a.example, https://a.example.test/x.yaml, false",
        "https://a.example, https://a.example@b.example/x.yaml, false",
        "https://a.example, https://a.example:8443/x.yaml, false",
        "https://a.example, http://a.example/x.yaml, false",
        "https://a.example/api/, https://a.example/api/%2e%2e/x.yaml, false",
        "'', https://a.example/x.yaml, false"
    })
    void aPrefixIsComparedByItsParts(String prefix, URI url, boolean allowed) {
        assertThat(new RemoteFiles(List.of(prefix), Duration.ZERO).allows(url)).isEqualTo(allowed);
    }
}
