package dev.stubwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubwright.document.Document;
import dev.stubwright.document.DocumentClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases hold for a client that is made from a document at run time, as they do for a generated one. */
class DocumentClientCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCall() throws IOException {
        List<Outcome> outcomes = Case.foldersIn(Path.of("cases")).stream()
                .flatMap(folder -> new Case(folder).runOn(spec -> DocumentClient.builder(Document.read(spec))).stream())
                .toList();
        assertThat(outcomes).isNotEmpty();
        return outcomes.stream()
                .map(outcome -> dynamicTest(
                        outcome.name(),
                        () -> assertThat(outcome.failure()).as(outcome.name()).isNull()));
    }
}
