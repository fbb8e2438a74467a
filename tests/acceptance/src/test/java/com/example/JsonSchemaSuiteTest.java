package com.example;

import static com.example.Inputs.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Schema;
import dev.stubwright.conformance.Json;
import dev.stubwright.document.Document;
import dev.stubwright.document.DocumentClient;
import dev.stubwright.document.DocumentException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonSchemaSuiteTest {
    private static final Path KNOWN_FAILURES = Path.of("json-schema-known-failures.txt");

    @TempDir
    Path folder;

    @Test
    void validateAgreesWithTheSuite() throws IOException {
        List<String> disagreements = new ArrayList<>();
        int tests = 0;
        try (Stream<Path> files = Files.list(Inputs.path("shared/json-schema-suite"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                for (Object group : (List<?>) Inputs.json(file)) {
                    Optional<Schema<?>> schema = schemaOf(at(group).get("schema"));
                    for (Object test : (List<?>) at(group).get("tests")) {
                        tests++;
                        Object data = at(test).get("data");
                        if (!schema.map(read -> read.validate(data).isEmpty())
                                .equals(Optional.of(at(test).get("valid")))) {
                            disagreements.add(
                                    file.getFileName() + ": " + at(group).get("description") + ": "
                                            + at(test).get("description") + (schema.isEmpty() ? " (refused)" : ""));
                        }
                    }
                }
            }
        }
        assertThat(tests).isEqualTo(1263);
        assertThat(disagreements)
                .as("the tests in " + KNOWN_FAILURES + ", which may only shrink")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(KNOWN_FAILURES));
    }

    /** In a file of its own, as the suite's references expect. Empty if it is refused, as a remote reference is. */
    private Optional<Schema<?>> schemaOf(Object schema) throws IOException {
        Files.writeString(folder.resolve("subject.json"), Json.write(schema));
        Path entry = Files.writeString(folder.resolve("openapi.yaml"), """
                openapi: 3.1.0
                info: {title: Suite, version: '1'}
                components: {schemas: {Subject: {$ref: subject.json}}}
                """);
        try {
            return DocumentClient.builder(Document.read(entry))
                    .build()
                    .description()
                    .schema("Subject");
        } catch (DocumentException refused) {
            return Optional.empty();
        }
    }
}
