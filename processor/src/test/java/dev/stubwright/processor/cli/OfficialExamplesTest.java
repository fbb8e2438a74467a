package dev.stubwright.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubwright.processor.document.ThirdParty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("corpus")
class OfficialExamplesTest {
    /** The errors in documents that the official schemas accept, because a schema cannot see them. */
    private static final Map<String, Set<String>> REAL_FAULTS = Map.of(
            // Three links name operations that the document does not have.
            "*/link-object-examples.yaml", Set.of("unknown-link-target"),
            "*/path_item_servers_parameters.yaml", Set.of("unknown-link-target"),
            // The path has {id} but the parameter is petId, and petstore_auth is not declared.
            "*/operation-object-example.yaml",
                    Set.of("unused-path-parameter", "undeclared-path-variable", "unknown-security-scheme"),
            // A security scheme refers to a file on example.com.
            "*/security-scheme-object-examples.yaml", Set.of("remote-reference"),
            // A path parameter lacks "required: true", which the schema demands only beside "schema".
            "3.1/style-defaults.yaml", Set.of("missing-field"),
            // The defaultMapping is Bar, and there is no such schema.
            "3.2/mega.yaml", Set.of("unresolved-mapping"));

    private static Set<String> realFaults(Path file) {
        String version = file.getParent().getParent().getFileName().toString();
        return REAL_FAULTS.getOrDefault(
                version + "/" + file.getFileName(), REAL_FAULTS.getOrDefault("*/" + file.getFileName(), Set.of()));
    }

    /** The rules of the errors that {@code check} prints. Its exit status must agree with them. */
    private static Set<String> errors(Path file) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status =
                Main.run(List.of("check", file.toString(), "--all"), new PrintStream(output, true, UTF_8), System.err);
        Set<String> rules = Pattern.compile("(?m)^error: .* \\[([a-z-]+)]$")
                .matcher(output.toString(UTF_8))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        assertThat(status).as("%s", output).isEqualTo(rules.isEmpty() ? 0 : 1);
        return rules;
    }

    @TestFactory
    Stream<DynamicTest> everyFailingDocumentHasAnError() throws IOException {
        List<Path> files = ThirdParty.examples("fail");
        assertThat(files).hasSize(40);
        return files.stream()
                .map(file -> dynamicTest(
                        file.toString(), () -> assertThat(errors(file)).isNotEmpty()));
    }

    @TestFactory
    Stream<DynamicTest> aPassingDocumentHasOnlyItsRealFaults() throws IOException {
        List<Path> files = ThirdParty.examples("pass");
        assertThat(files).hasSize(78);
        return files.stream()
                .map(file -> dynamicTest(
                        file.toString(), () -> assertThat(errors(file)).isEqualTo(realFaults(file))));
    }
}
