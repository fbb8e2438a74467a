package com.example.depot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.Inputs;
import com.example.ServerProcess;
import com.example.depot.model.Colour;
import com.example.depot.model.Order;
import com.example.depot.model.Parcel;
import dev.stubwright.Credential;
import dev.stubwright.Payload;
import dev.stubwright.Request;
import dev.stubwright.Response;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prism validates each request. The description allows only the values that are sent, so a misread one is refused. */
class PrismTest {
    private static final List<Long> IDS = List.of(3L, 4L);
    private static final List<String> WORDS = List.of("a&b", "c=d");
    private static final Colour COLOUR = Colour.builder().red(1).green(2).build();
    private static ServerProcess prism;
    private static DepotClient client;

    @BeforeAll
    static void start() throws Exception {
        prism = new ServerProcess(
                Path.of("target/prism.log"),
                port -> List.of(
                        Inputs.path("prism").toString(),
                        "mock",
                        "--host",
                        "127.0.0.1",
                        "--port",
                        "" + port,
                        "--errors",
                        "src/test/openapi/depot.yaml"));
        client = DepotClient.builder().baseUrl(prism.url()).build();
    }

    @AfterAll
    static void stop() {
        client.close();
        prism.close();
    }

    /** No value has a comma: Prism splits a path's segment at commas twice, and crashes on the second try. */
    @Test
    void pathStyles() {
        accepted(client.simple("a b"));
        accepted(client.label(IDS));
        accepted(client.matrix(IDS, COLOUR));
        refused(client.matrix(List.of(3L, 9L), COLOUR), 422);
    }

    @Test
    void queryStyles() {
        accepted(client.query()
                .text("a b+c/\u00e9")
                .exploded(WORDS)
                .joined(WORDS)
                .piped(WORDS)
                .deep(COLOUR)
                .flat(COLOUR)
                .json(COLOUR)
                .at(OffsetDateTime.parse("2020-01-02T03:04+01:00")));
        refused(client.query().text("other"), 422);
        refused(client.query().piped(List.of("a&b", "other")), 422);
        refused(client.query().deep(Colour.builder().red(2).green(2).build()), 422);
    }

    /** The standard's delimiter is %20. Prism decodes the query first and then looks for those three characters. */
    @Test
    void prismIsWrongAboutSpaceDelimited() {
        assertThat(client.query().spaced(WORDS).prepare().uri().getRawQuery()).isEqualTo("spaced=a%26b%20c%3Dd");
        refused(client.query().spaced(WORDS), 422);
    }

    @Test
    void headersAndCookies() {
        accepted(client.headers(COLOUR, IDS, "chip"));
        refused(client.headers(COLOUR, List.of(9L, 9L), "chip"), 422);
    }

    @Test
    void jsonAndForms() {
        Order order = Order.builder()
                .text("a b+c/\u00e9")
                .count(2)
                .words(List.of("one", "two"))
                .build();

        accepted(client.json(order));
        accepted(client.form(order));
        refused(client.form(order.toBuilder().count(3).build()), 422);
    }

    @Test
    void multipart() {
        Parcel parcel = Parcel.builder()
                .text("a b")
                .count(2)
                .file(Payload.of("bytes".getBytes(UTF_8)))
                .build();

        accepted(client.multipart(parcel));
        refused(client.multipart(parcel.toBuilder().text("other").build()), 422);
    }

    @ParameterizedTest
    @ValueSource(strings = {"basic", "bearer", "oauth", "headerKey", "queryKey", "cookieKey"})
    void security(String scheme) {
        Credential credential = scheme.equals("basic") ? Credential.basic("ada", "secret") : Credential.of("secret");

        accepted(client.guarded().configure(o -> o.credential(scheme, credential)));
        refused(client.guarded(), 401);
    }

    private static void accepted(Request<?, ?, ?> request) {
        Response response = request.exchange();
        assertThat(response.status())
                .as(response.request() + " " + response.text())
                .isEqualTo(204);
    }

    private static void refused(Request<?, ?, ?> request, int status) {
        assertThat(request.exchange().status()).as(request.prepare().toString()).isEqualTo(status);
    }
}
