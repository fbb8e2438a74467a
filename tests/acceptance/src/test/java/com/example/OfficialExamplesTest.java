package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.conformance.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OfficialExamplesTest {
    static List<Path> documents() throws IOException {
        try (Stream<Path> files = Files.walk(Inputs.path("shared/oai-examples"))) {
            return files.filter(file -> file.toString().matches(".*/(pass|fail)/[^/]+\\.(yaml|json)"))
                    .sorted()
                    .toList();
        }
    }

    /** A crash of the processor would be an exception here. */
    @ParameterizedTest
    @MethodSource("documents")
    void buildsOrIsRefusedWithADiagnostic(Path document) {
        Build build = Build.of(document);

        if (document.getParent().endsWith("fail")) {
            assertThat(build.faults()).allMatch(fault -> fault.matches("(?s).*\\[[a-z-]+].*"));
        } else if (document.endsWith("security-scheme-object-examples.yaml")) {
            assertThat(build.faults()).singleElement().asString().contains("[remote-reference]");
        } else {
            assertThat(build.faults()).isEmpty();
        }
    }
}
