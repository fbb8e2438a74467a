package dev.stubwright.processor.document.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubwright.document.Document;
import dev.stubwright.processor.document.ThirdParty;
import dev.stubwright.processor.load.LoadException;
import dev.stubwright.processor.load.Loader;
import dev.stubwright.processor.load.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("corpus")
class OverlaySuitesTest {
    private static Node read(Path file) throws LoadException {
        return new Loader(List.of()).load(file.toUri()).root();
    }

    @TestFactory
    Stream<DynamicTest> overlaySuite() throws IOException {
        List<Path> cases;
        try (Stream<Path> entries = Files.list(ThirdParty.suite("overlay-suite"))) {
            cases = entries.filter(Files::isDirectory).sorted().toList();
        }
        assertThat(cases).hasSize(8);
        return cases.stream()
                .map(folder -> dynamicTest(folder.getFileName().toString(), () -> {
                    Document document =
                            Document.read(folder.resolve("openapi.yaml")).applyOverlay(folder.resolve("overlay.yaml"));
                    assertThat(document.root().value())
                            .isEqualTo(read(folder.resolve("output.yaml")).toPlain());
                }));
    }

    @TestFactory
    Stream<DynamicTest> jsonPathSuite() throws LoadException {
        List<Node> cases =
                read(ThirdParty.suite("jsonpath-suite").resolve("cts.json")).items("tests");
        assertThat(cases).hasSize(703);
        return cases.stream()
                .map(test -> dynamicTest(test.string("name"), () -> {
                    if (test.flag("invalid_selector")) {
                        assertThatThrownBy(() -> JsonPath.parse(test.string("selector")))
                                .isInstanceOf(JsonPathException.class);
                        return;
                    }
                    List<Object> selected =
                            JsonPath.parse(test.string("selector")).select(test.get("document")).stream()
                                    .map(Node::toPlain)
                                    .toList();
                    List<Node> allowed = test.has("result") ? List.of(test.get("result")) : test.items("results");
                    assertThat(allowed.stream().map(Node::toPlain).toList()).contains(selected);
                }));
    }
}
