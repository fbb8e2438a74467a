package com.example.petstore;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.petstore.model.Pet;
import com.example.petstore.model.PetEvent;
import com.example.petstore.model.PetSold;
import dev.stubwright.Schema;
import dev.stubwright.description.Content;
import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.description.Description;
import dev.stubwright.description.Operation;
import dev.stubwright.description.Parameter;
import dev.stubwright.description.Property;
import dev.stubwright.description.RequestBody;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.description.Server;
import dev.stubwright.description.Tag;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DescriptionTest {
    private final Description api = PetstoreClient.builder().build().description();

    @Test
    void tellsOfTheWhole() {
        assertThat(api.title()).isEqualTo("Pet store");
        assertThat(api.version()).isEqualTo("1.0.0");
        assertThat(api.servers()).extracting(Server::url).containsExactly("https://pets.example.com/v1");
        assertThat(api.tags()).extracting(Tag::name).containsExactly("pets", "owners");
        assertThat(api.securitySchemes()).extracting(SecurityScheme::type).containsExactly("apiKey", "oauth2");
        assertThat(api.operations()).hasSize(8);
        assertThat(api.webhooks()).extracting(Operation::path).containsExactly("petSold");
    }

    @Test
    void findsOperationsAndSchemas() {
        assertThat(api.operation("get", "/pets/{petId}").flatMap(Operation::id)).contains("showPetById");
        assertThat(api.operation("feedPet")).isEmpty();
        assertThat(api.schema("Pet")).containsSame(Pet.SCHEMA);
        assertThat(api.schema("#/components/schemas/Pet")).containsSame(Pet.SCHEMA);
        assertThat(api.schema("Rock")).isEmpty();
    }

    @Test
    void describesAnOperationWithItsReferencesResolved() {
        Operation show = api.operation("showPetById").orElseThrow();

        assertThat(List.of(show.method(), show.path())).containsExactly("GET", "/pets/{petId}");
        assertThat(show.summary()).contains("Gives one pet.");
        assertThat(show.tags()).containsExactly("pets");
        assertThat(show.security()).containsExactly(Map.of("apiKey", List.of()), Map.of("oauth", List.of("pets")));
        Parameter id = show.parameters().get(0);
        assertThat(List.of(id.name(), id.location(), id.required(), id.schema().type()))
                .containsExactly("petId", Parameter.Location.PATH, true, Schema.Type.INTEGER);
        assertThat(id.description()).contains("The pet's id.");
    }

    @Test
    void describesBodiesAndResponses() {
        RequestBody body =
                api.operation("createPet").flatMap(Operation::requestBody).orElseThrow();
        assertThat(body.content()).extracting(Content::mediaType).containsExactly("application/json");
        assertThat(body.content().get(0).schema()).isSameAs(Pet.SCHEMA);

        Operation show = api.operation("showPetById").orElseThrow();
        assertThat(show.responses()).extracting(DeclaredResponse::isSuccess).containsExactly(true, false, false);
        assertThat(show.responses()).extracting(DeclaredResponse::isFailure).containsExactly(false, true, true);
        assertThat(show.responses()).noneMatch(DeclaredResponse::isRedirection);
        assertThat(show.response(503).map(DeclaredResponse::status)).contains("default");
        DeclaredResponse ok = show.response(200).orElseThrow();
        assertThat(ok.headers()).extracting(Parameter::name).containsExactly("ETag");
        assertThat(ok.content().get(0).examples()).containsOnlyKeys("dog", "cat");
    }

    @Test
    void describesSchemas() {
        assertThat(Pet.SCHEMA.name()).contains("Pet");
        assertThat(Pet.SCHEMA.requiredProperties()).extracting(Property::name).containsExactly("id", "name");
        assertThat(Pet.SCHEMA.optionalProperties()).hasSize(5);
        assertThat(Pet.SCHEMA.additionalProperties().map(Schema::type)).contains(Schema.Type.ANY);
        Property id = Pet.SCHEMA.property("id").orElseThrow();
        assertThat(id.readOnly()).isTrue();
        assertThat(id.description()).contains("Given by the store.");
        assertThat(Pet.SCHEMA.property("status").orElseThrow().enumValues())
                .containsExactly("available", "pending", "sold");
        assertThat(PetEvent.SCHEMA.variants()).hasSize(2).endsWith(PetSold.SCHEMA);
        assertThat(listOfPets().items()).containsSame(Pet.SCHEMA);
    }

    @Test
    void anySchemaReadsDataFromAnywhere() {
        List<Map<String, Object>> plain = List.of(Map.of("id", 7L, "name", "Rex"));
        Pet rex = Pet.builder().id(7).name("Rex").build();

        assertThat(listOfPets().from(plain)).isEqualTo(List.of(rex));
        assertThat(listOfPets().toPlain(List.of(rex))).isEqualTo(plain);
        assertThat(listOfPets().fromJson(listOfPets().toJson(plain))).isEqualTo(List.of(rex));
        assertThat(PetEvent.SCHEMA.from(Map.of("type", "sold", "petId", 7, "price", 1)))
                .isInstanceOf(PetSold.class);
    }

    private Schema<?> listOfPets() {
        return api.operation("listPets")
                .flatMap(list -> list.response(200))
                .orElseThrow()
                .content()
                .get(0)
                .schema();
    }
}
