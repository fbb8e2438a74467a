package com.example.petstore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.example.petstore.demo.PetstoreServer;
import com.example.petstore.model.Pet;
import com.example.petstore.model.Problem;
import com.example.petstore.operation.ShowPetByIdResponse;
import dev.stubwright.ApiException;
import dev.stubwright.DataException;
import dev.stubwright.RequestException;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CallsTest {
    private final PetstoreServer server = new PetstoreServer();
    private final PetstoreClient client = PetstoreClient.builder()
            .baseUrl(server.url())
            .security(s -> s.apiKey(PetstoreServer.KEY))
            .build();

    CallsTest() throws IOException {}

    @AfterEach
    void close() {
        client.close();
        server.close();
    }

    @Test
    void aFailureCarriesItsTypedBody() {
        ApiException failure = catchThrowableOfType(
                ApiException.class, () -> client.pets().showPetById(9).send());

        assertThat(failure.status()).isEqualTo(404);
        assertThat(failure.body(Problem.class).map(Problem::detail)).contains("There is no pet 9.");
        assertThat(failure.body(Pet.class)).isEmpty();
        assertThat(failure.response()).isInstanceOf(ShowPetByIdResponse.class);
        assertThat(client.pets().showPetById(9).sendAsync())
                .failsWithin(Duration.ofSeconds(30))
                .withThrowableThat()
                .withCauseInstanceOf(ApiException.class);
    }

    @Test
    void aCallByNameTakesMapsOrJsonText() {
        assertThat(client.call("createPet").body(Map.of("name", "Rex")).send())
                .isEqualTo(Pet.builder().id(1).name("Rex").build());
        assertThat(client.call("POST /pets").body("{\"name\":\"Tom\"}").send())
                .isEqualTo(Pet.builder().id(2).name("Tom").build());
    }

    @Test
    void anEditedRequestPassesTheInterceptors() {
        List<String> seen = new ArrayList<>();
        PreparedRequest edited = client.pets().listPets().prepare().withHeader("X-Api-Key", "wrong");
        try (PetstoreClient watched = client.toBuilder()
                .interceptor(Interceptor.ofRequest(request -> {
                    seen.add(request.uri().getPath());
                    return request;
                }))
                .build()) {
            assertThat(watched.send(edited).status()).isEqualTo(401);
        }
        assertThat(seen).containsExactly("/v1/pets");
    }

    @Test
    void aLinkGivesTheTargetsTypedRequest() {
        client.pets().createPet(Pet.builder().name("Rex").ownerId(42).build()).send();
        client.pets().createPet(Pet.builder().name("Stray").build()).send();

        assertThat(client.pets()
                        .showPetById(1)
                        .exchange()
                        .followOwner()
                        .prepare()
                        .uri())
                .hasPath("/v1/owners/42");
        assertThatThrownBy(() ->
                        client.pets().showPetById(2).exchange().followOwner().prepare())
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("ownerId");
    }

    @Test
    void aWebhooksBodyIsReadIntoItsType() {
        Pet sold = PetstoreWebhooks.petSold(
                "application/json", "{\"id\":7,\"name\":\"Rex\",\"status\":\"sold\"}".getBytes(UTF_8));

        assertThat(sold.status()).contains(Pet.Status.SOLD);
        assertThatThrownBy(() -> PetstoreWebhooks.petSold(null, "{".getBytes(UTF_8)))
                .isInstanceOf(DataException.class);
    }
}
