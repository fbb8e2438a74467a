package dev.stubwright.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpServer;
import dev.stubwright.Model;
import dev.stubwright.processor.document.Sample;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DocumentClientTest {
    private static final String SHEDS = Sample.document("3.1", """
            servers: [{url: v1}]
            paths:
              /sheds/{id}:
                get:
                  operationId: showShed
                  parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
                  responses:
                    200:
                      description: A shed
                      content: {application/json: {schema: {$ref: '#/components/schemas/Shed'}}}
            components:
              schemas:
                Shed: {properties: {colour: {type: string}}}
            """);

    private static void serve(HttpServer server, String path, String json) {
        server.createContext(path, exchange -> {
            byte[] body = json.getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    @Test
    void aServedDescriptionLeadsToItsOwnServer() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        serve(server, "/api/openapi.json", Document.parse(SHEDS).toJson());
        serve(server, "/api/v1/sheds/7", "{\"colour\":\"red\"}");
        server.start();
        URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/api/openapi.json");
        try (DocumentClient client = DocumentClient.builder(Document.read(url)).build();
                DocumentClient copy = client.toBuilder().build()) {
            Model shed = (Model) client.call("showShed").set("id", 7).send();
            assertThat(shed.toMap()).isEqualTo(Map.of("colour", "red"));
            assertThat(copy.call("GET /sheds/{id}").set("id", 7).send()).isEqualTo(shed);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aClientKnowsEarlierEditsAndNoLaterOnes() {
        Document document = Document.parse(SHEDS);
        Element id = document.find("/paths/~1sheds~1{id}/get/operationId").orElseThrow();
        id.replace("earlier");
        DocumentClient.Builder builder = DocumentClient.builder(document);
        document.find("/paths/~1sheds~1{id}/get").orElseThrow().set("operationId", "later");
        try (DocumentClient client = builder.build()) {
            assertThat(client.description().operation("earlier")).isPresent();
            assertThat(client.description().operation("later")).isEmpty();
        }
    }

    @Test
    void whatWouldFailABuildGivesNoClientHoweverOftenItIsAsked() {
        Document document = Document.parse(SHEDS.replace("schemas/Shed", "schemas/Shde"));
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(catchThrowableOfType(DocumentException.class, () -> DocumentClient.builder(document))
                            .findings())
                    .extracting(Finding::rule)
                    .containsExactly("unresolved-reference");
        }
    }
}
