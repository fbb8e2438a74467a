package com.example.petstore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.petstore.model.Pet;
import com.example.petstore.model.PetArrived;
import com.example.petstore.model.UploadPhotoBody;
import dev.stubwright.ApiException;
import dev.stubwright.Credential;
import dev.stubwright.Payload;
import dev.stubwright.Violation;
import dev.stubwright.testing.FakeServer;
import dev.stubwright.testing.ReceivedCall;
import java.util.List;
import org.junit.jupiter.api.Test;

class FakeServerTest {
    private final FakeServer server = new FakeServer();
    private final PetstoreClient client =
            PetstoreClient.builder().transport(server).retries(0).build();

    @Test
    void answersWithTheFirstExampleOrANamedOne() {
        server.replyWithExample("showPetById", "cat");

        assertThat(client.pets().showPetById(8).send().name()).isEqualTo("Tom");
        assertThat(client.pets().showPetById(8).send().name()).isEqualTo("Rex");
    }

    @Test
    void makesAValueThatFitsWhereThereIsNoExample() {
        assertThat(client.owners().showOwner(1).send().validate()).isEmpty();
        assertThat(client.pets().listPets().send())
                .singleElement()
                .satisfies(pet -> assertThat(pet.validate()).isEmpty());
        assertThat(client.pets().watchPets().stream().stream()).singleElement().isInstanceOf(PetArrived.class);
        assertThat(client.pets().downloadPhoto(1).send().bytes()).isNotEmpty();
    }

    @Test
    void playsScriptedRepliesInOrder() {
        Pet tom = Pet.builder().id(2).name("Tom").build();
        server.reply("showPetById", 404).reply("showPetById", 200, tom);

        assertThat(client.pets().showPetById(2).exchange().notFound()).isPresent();
        assertThat(client.pets().showPetById(2).send()).isEqualTo(tom);
    }

    @Test
    void rejectsARequestThatBreaksTheDescription() {
        assertThat(client.pets().listPets().limit(0).exchange().status()).isEqualTo(400);
        assertThat(client.pets()
                        .createPet(Pet.builder().name("").build())
                        .exchange()
                        .status())
                .isEqualTo(400);

        assertThat(server.calls())
                .flatMap(ReceivedCall::violations)
                .extracting(Violation::pointer)
                .containsExactly("/query/limit", "/body/name");
    }

    @Test
    void canAskForCredentials() {
        server.requireCredentials();

        assertThatThrownBy(() -> client.pets().listPets().send())
                .isInstanceOf(ApiException.class)
                .hasMessageContainingAll("401", "apiKey");
        assertThat(client.toBuilder()
                        .security(s -> s.apiKey("k"))
                        .build()
                        .pets()
                        .listPets()
                        .send())
                .isNotEmpty();
    }

    @Test
    void givesATokenToAFlow() {
        server.requireCredentials();
        client.toBuilder()
                .security(s -> s.oauth(Credential.clientCredentials("id", "secret")))
                .build()
                .pets()
                .listPets()
                .send();

        assertThat(server.calls().get(0).request().headers().firstValue("Authorization"))
                .contains("Bearer fake-token");
    }

    @Test
    void takesJsonTextForAnObject() {
        server.reply("showPetById", 200, "{\"id\":3,\"name\":\"Kit\"}");

        assertThat(client.pets().showPetById(3).send().name()).isEqualTo("Kit");
    }

    @Test
    void refusesAMisspelledOperation() {
        server.reply("showPetByID", 404);

        assertThatThrownBy(() -> client.pets().showPetById(3).send()).hasMessageContaining("no operation showPetByID");
        assertThatThrownBy(() -> server.calls("listPet")).hasMessageContaining("no operation listPet");
    }

    @Test
    void recordsCallsInTheirJavaTypes() {
        Payload photo = Payload.of(new byte[] {1, 2, 3});
        client.pets().listPets().tags(List.of("a b", "c")).send();
        client.pets()
                .uploadPhoto(
                        5,
                        UploadPhotoBody.builder().caption("Asleep").photo(photo).build())
                .send();

        assertThat(server.calls("listPets").get(0).parameter("tags")).contains(List.of("a b", "c"));
        ReceivedCall upload = server.calls("uploadPhoto").get(0);
        assertThat(upload.parameter("petId")).contains(5L);
        UploadPhotoBody body = upload.body(UploadPhotoBody.class).orElseThrow();
        assertThat(body.caption()).contains("Asleep");
        assertThat(body.photo().bytes()).containsExactly(1, 2, 3);
    }
}
