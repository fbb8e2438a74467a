package com.example.wiremock;

import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.wiremock.model.LoggedRequest;
import com.example.wiremock.model.RequestPattern;
import com.example.wiremock.model.ResponseDefinition;
import com.example.wiremock.model.StubMapping;
import com.github.tomakehurst.wiremock.WireMockServer;
import dev.stubwright.http.PreparedRequest;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AdminApiTest {
    private final WireMockServer server =
            new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());

    @AfterEach
    void stop() {
        server.stop();
    }

    @Test
    void createsTriggersFindsAndDeletesAStub() {
        server.start();
        String url = "http://127.0.0.1:" + server.port();
        try (WireMockClient client = WireMockClient.builder().baseUrl(url).build()) {
            RequestPattern greeting =
                    RequestPattern.builder().method("GET").urlPath("/greeting").build();
            StubMapping stub = client.stubMappings()
                    .createNewStubMapping()
                    .body(StubMapping.builder()
                            .request(greeting)
                            .response(ResponseDefinition.builder()
                                    .status(200)
                                    .body("Hello")
                                    .build())
                            .build())
                    .send();
            String id = stub.id().orElseThrow();

            PreparedRequest trigger = PreparedRequest.of("GET", URI.create(url + "/greeting?name=Ada"));
            assertThat(client.send(trigger).body().bytes()).asString(UTF_8).isEqualTo("Hello");

            assertThat(client.requests()
                            .countRequestsByCriteria(greeting)
                            .send()
                            .count())
                    .contains(1L);
            // The description gives this response no schema, so it comes as a map, which any schema can read.
            Map<?, ?> found = (Map<?, ?>)
                    client.requests().findRequestsByCriteria(greeting).send();
            LoggedRequest logged = LoggedRequest.SCHEMA.from(((List<?>) found.get("requests")).get(0));
            assertThat(logged.url()).contains("/greeting?name=Ada");
            assertThat(logged.queryParams().orElseThrow().get("name").values()).contains(List.of("Ada"));

            client.stubMappings().deleteStubMapping(id).send();
            assertThat(client.stubMappings().getStubMappingById(id).exchange().status())
                    .isEqualTo(404);
            assertThat(client.send(trigger).status()).isEqualTo(404);
        }
    }
}
