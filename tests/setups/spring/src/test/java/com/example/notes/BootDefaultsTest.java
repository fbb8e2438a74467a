package com.example.notes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.notes.model.Note;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.boot.test.context.SpringBootTest;

/** Boot's own request factory would follow a redirect, and its own convention would report the whole URL. */
@SpringBootTest(
        properties = {
            "spring.ssl.bundle.jks.notes.keystore.location=file:notes.p12",
            "spring.ssl.bundle.jks.notes.keystore.password=changeit",
            "spring.ssl.bundle.jks.notes.truststore.location=file:notes.p12",
            "spring.ssl.bundle.jks.notes.truststore.password=changeit",
            "spring.http.clients.ssl.bundle=notes"
        })
class BootDefaultsTest {
    private final List<HttpServer> servers = new ArrayList<>();
    private final List<String> received = new CopyOnWriteArrayList<>();

    @Autowired
    NotesClient client;

    @Autowired
    SslBundles bundles;

    @AfterEach
    void stop() {
        servers.forEach(server -> server.stop(0));
    }

    @Test
    void noKeyReachesASecondOrigin() throws IOException {
        String second = storing();
        String first = serve(exchange -> {
            exchange.getResponseHeaders().add("Location", second + "/moved");
            exchange.sendResponseHeaders(307, -1);
        });

        assertThat(addNote(first).id()).isEqualTo(7);

        assertThat(received).containsExactly("/notes?key=hunter3 hunter2", "/moved null");
    }

    @Test
    void anObservationHasTheTemplateAndNoKey(@Autowired ObservationRegistry registry) throws IOException {
        List<Observation.Context> observed = new CopyOnWriteArrayList<>();
        registry.observationConfig().observationHandler(new ObservationHandler<>() {
            @Override
            public boolean supportsContext(Observation.Context context) {
                return true;
            }

            @Override
            public void onStop(Observation.Context context) {
                observed.add(context);
            }
        });
        String url = storing();

        addNote(url + "/tenant-9");

        assertThat(observed).singleElement().satisfies(context -> {
            assertThat(context.getName()).isEqualTo("http.client.requests");
            assertThat(context.getLowCardinalityKeyValue("uri").getValue()).isEqualTo("/notes");
            assertThat(context.getLowCardinalityKeyValue("status").getValue()).isEqualTo("201");
            assertThat(context.getHighCardinalityKeyValue("http.url").getValue())
                    .isEqualTo(url + "/notes");
            assertThat(context.toString()).doesNotContain("hunter", "tenant-9");
        });
    }

    private Note addNote(String url) {
        return client.addNote(Note.builder().text("Tea").build())
                .configure(options -> options.baseUrl(url).query("key", "hunter3"))
                .send();
    }

    private String storing() throws IOException {
        return serve(exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(201, 0);
            exchange.getResponseBody().write("{\"id\":7,\"text\":\"Tea\"}".getBytes(UTF_8));
        });
    }

    /** Only the bundle trusts this server's certificate. */
    private String serve(HttpHandler handler) throws IOException {
        HttpsServer server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setHttpsConfigurator(
                new HttpsConfigurator(bundles.getBundle("notes").createSslContext()));
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            received.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("X-Api-Key"));
            handler.handle(exchange);
            exchange.close();
        });
        server.start();
        servers.add(server);
        return "https://127.0.0.1:" + server.getAddress().getPort();
    }
}
