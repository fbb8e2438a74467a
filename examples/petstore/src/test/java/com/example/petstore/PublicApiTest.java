package com.example.petstore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Client;
import dev.stubwright.document.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/**
 * Holds the promise that a program keeps working in later releases. The listings in {@code api/} are the released
 * signatures. {@code -Dupdate} adds new ones to them, and never takes one away.
 */
class PublicApiTest {
    private static final Path LISTINGS = Path.of("../../tests/api");

    @Test
    void runtime() throws Exception {
        compare(
                "runtime.txt",
                Signatures.of(Client.class, name -> !name.contains(".internal.") && !name.endsWith(".support.Models")));
    }

    @Test
    void documentApi() throws Exception {
        compare("document.txt", Signatures.of(Document.class, name -> name.startsWith("dev.stubwright.document.")));
    }

    @Test
    void generatedClient() throws Exception {
        compare(
                "petstore.txt",
                Signatures.of(PetstoreClient.class, name -> !name.contains(".demo.") && !name.contains("._")));
    }

    private static void compare(String name, SortedSet<String> current) throws IOException {
        Path file = LISTINGS.resolve(name);
        List<String> released = Files.readAllLines(file);

        assertThat(released.stream().filter(line -> !current.contains(line)))
                .as("removed or changed, which breaks users' programs")
                .isEmpty();
        if (System.getProperty("update") != null) {
            Files.write(file, current);
        }
        assertThat(current)
                .as("not in api/" + name + "; if they are meant to be public, run with -Dupdate")
                .isSubsetOf(Files.readAllLines(file));
    }
}
