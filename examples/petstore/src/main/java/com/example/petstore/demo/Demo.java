package com.example.petstore.demo;

import com.example.petstore.PetstoreClient;
import com.example.petstore.model.Pet;
import com.example.petstore.operation.ShowPetByIdResponse;
import dev.stubwright.http.PreparedRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Calls the pet store in each of the ways that a client offers, and prints what comes back. */
public final class Demo {
    private Demo() {}

    /** Runs against a server of its own. */
    public static void main(String[] args) throws IOException {
        run(System.out::println);
    }

    static void run(Consumer<String> out) throws IOException {
        try (PetstoreServer server = new PetstoreServer();
                PetstoreClient client = PetstoreClient.builder()
                        .baseUrl(server.url())
                        .security(s -> s.apiKey(PetstoreServer.KEY))
                        .timeout(Duration.ofSeconds(20))
                        .build()) {
            Pet rex = client.pets()
                    .createPet(Pet.builder()
                            .name("Rex")
                            .status(Pet.Status.AVAILABLE)
                            .build())
                    .send();
            out.accept("createPet(Rex).send()            " + rex);
            Pet tom = client.pets()
                    .createPet(Pet.builder().name("Tom").tag("cat").build())
                    .send();
            out.accept("createPet(Tom).send()            " + tom);

            List<Pet> some = client.pets().listPets().limit(10).send();
            out.accept("listPets().limit(10).send()      "
                    + some.stream().map(Pet::name).toList());
            out.accept("listPets().limit(1).pages()      "
                    + client.pets().listPets().limit(1).pages().count() + " pages");

            CompletableFuture<Pet> later = client.pets().showPetById(rex.id()).sendAsync();
            out.accept("showPetById(1).sendAsync()       " + later.join().name());

            ShowPetByIdResponse response = client.pets().showPetById(7).exchange();
            response.notFound()
                    .ifPresent(problem -> out.accept(
                            "showPetById(7).exchange()        " + response.status() + ": " + problem.detail()));

            PreparedRequest wire = client.pets().listPets().limit(10).prepare();
            out.accept("listPets().limit(10).prepare()   " + wire);
            out.accept("call(\"showPetById\").set(...)     "
                    + client.call("showPetById").set("petId", 2).send());
        }
    }
}
