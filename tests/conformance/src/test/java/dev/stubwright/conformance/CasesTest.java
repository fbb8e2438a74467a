package dev.stubwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesTest {
    @TestFactory
    Stream<DynamicTest> everyCasePassesUnlessItIsListed() throws IOException {
        List<String> listed = Files.readAllLines(Path.of("known-failures.txt"));
        return Case.foldersIn(Path.of("cases")).stream()
                .flatMap(folder -> new Case(folder).run().stream())
                .map(outcome -> dynamicTest(outcome.name(), () -> {
                    if (listed.contains(outcome.name())) {
                        assertThat(outcome.failure())
                                .as(outcome.name() + " passes; take it off the list")
                                .isNotNull();
                    } else {
                        assertThat(outcome.failure()).as(outcome.name()).isNull();
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"request\": {\"url\": \"http://127.0.0.1/b\"}            | http://127.0.0.1/a",
                "\"request\": {\"headers\": {\"X-Key\": \"k\"}}            | the header X-Key",
                "\"refused\": []                                           | a refusal",
                "\"result\": {\"response\": \"200\"}                       | the declared response",
                "\"outcome\": {}                                           | does not know the keys [outcome]"
            })
    void theRunnerFailsAWrongExpectation(String expectation, String message, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("openapi.yaml"), """
                openapi: 3.0.3
                info: {title: t, version: '1'}
                servers: [{url: 'http://127.0.0.1'}]
                paths: {/a: {get: {responses: {'204': {description: none}}}}}
                """);
        Files.writeString(
                folder.resolve("case.json"), "{\"calls\": [{\"operation\": \"GET /a\", " + expectation + "}]}");

        List<Outcome> outcomes = new Case(folder).run();

        assertThat(outcomes.get(0).failure()).isNull();
        assertThat(outcomes.get(1).failure()).contains(message);
    }
}
