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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonSchemaSuiteTest {
    @TempDir
    Path folder;

    @Test
    void validateAgreesWithTheSuite() throws IOException {
        Map<String, Integer> disagreements = new TreeMap<>();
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
                            disagreements.merge(
                                    file.getFileName() + ": " + at(group).get("description")
                                            + (schema.isEmpty() ? " (refused)" : ""),
                                    1,
                                    Integer::sum);
                        }
                    }
                }
            }
        }
        int agreed = tests
                - disagreements.values().stream().mapToInt(Integer::intValue).sum();
        disagreements.forEach((group, count) -> System.out.println(count + " in " + group));
        System.out.println("validate() agrees with " + agreed + " of " + tests);

        assertThat(tests).isEqualTo(1263);
        assertThat(agreed).isGreaterThanOrEqualTo(tests * 95 / 100 + 1);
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
