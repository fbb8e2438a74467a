package com.example.petstore;

import com.example.petstore.model.Pet;
import com.example.petstore.operation.ShowPetByIdResponse;
import dev.stubwright.http.PreparedRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The program that the public API was designed for. It is only compiled, by Maven and by plain javac. */
final class FirstProgram {
    private FirstProgram() {}

    static List<Object> run() {
        PetstoreClient client = PetstoreClient.builder()
                .baseUrl("https://pets.example.com/v1")
                .security(s -> s.apiKey(System.getenv("PETS_KEY")))
                .timeout(Duration.ofSeconds(20))
                .build();

        Pet rex = client.pets()
                .createPet(
                        Pet.builder().name("Rex").status(Pet.Status.AVAILABLE).build())
                .send();
        List<Pet> some = client.pets().listPets().limit(10).send();
        CompletableFuture<Pet> later = client.pets().showPetById(rex.id()).sendAsync();

        ShowPetByIdResponse response = client.pets().showPetById(7).exchange();
        response.ok().ifPresent(pet -> System.out.println(pet.tag().orElse("untagged")));
        response.notFound().ifPresent(problem -> System.out.println(problem.detail()));

        PreparedRequest wire = client.pets().listPets().limit(10).prepare();
        client.call("showPetById").set("petId", 7).exchange();
        return List.of(some, later, wire);
    }
}
