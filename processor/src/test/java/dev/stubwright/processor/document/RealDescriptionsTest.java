package dev.stubwright.processor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.write.Bundler;
import dev.stubwright.processor.document.write.JsonText;
import dev.stubwright.processor.document.write.YamlText;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("corpus")
class RealDescriptionsTest {
    @TestFactory
    Stream<DynamicTest> eachIsOutlinedAndItsBundleReadsBackTheSame() throws IOException {
        return ThirdParty.descriptions().stream()
                .map(file -> dynamicTest(file.toString(), () -> {
                    Diagnostics diagnostics = new Diagnostics();
                    LoadedDescription description =
                            LoadedDescription.load(file.toUri(), List.of(), List.of(), diagnostics);
                    Outline.read(description, List.of(), List.of(), diagnostics);
                    Node bundle = Bundler.bundle(description, diagnostics);
                    assertThat(diagnostics.all()).noneMatch(Diagnostic::isError);
                    assertThat(NodeTrees.equal(Sample.tree(JsonText.of(bundle)), bundle))
                            .as("JSON")
                            .isTrue();
                    assertThat(NodeTrees.equal(Sample.tree(YamlText.of(bundle)), bundle))
                            .as("YAML")
                            .isTrue();
                }));
    }
}
