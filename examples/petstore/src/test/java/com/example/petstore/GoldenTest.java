package com.example.petstore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.Generator;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.emit.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the browsable copies of the generated client current. {@code -Dupdate} rewrites it. */
class GoldenTest {
    static final Path GENERATED = Path.of("target/generated-sources/annotations");

    @Test
    void theGoldenCopyOfEditionTwoIsWhatTheProcessorWrites() throws IOException {
        compare(sourcesIn(GENERATED), Path.of("golden-edition-2"));
    }

    @Test
    void soIsThatOfEditionOne() throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        LoadedDescription description = LoadedDescription.load(
                Path.of("src/main/openapi/petstore.yaml").toUri(), List.of(), List.of(), diagnostics);
        Generator.Target target = new Generator.Target("com.example.petstore", "", List.of(), List.of());

        compare(
                Generator.generate(description, target, diagnostics).stream()
                        .collect(Collectors.toMap(SourceFile::path, SourceFile::text)),
                Path.of("golden"));
    }

    private static void compare(Map<String, String> generated, Path folder) throws IOException {
        if (System.getProperty("update") != null) {
            rewrite(generated, folder);
        }
        Map<String, String> golden = sourcesIn(folder);

        assertThat(golden.keySet())
                .contains("com/example/petstore/PetstoreClient.java")
                .isEqualTo(generated.keySet());
        generated.forEach((path, text) -> assertThat(text)
                .as(path + "; if this is meant, run with -Dupdate")
                .isEqualTo(golden.get(path)));
    }

    private static void rewrite(Map<String, String> sources, Path folder) throws IOException {
        for (String path : sourcesIn(Files.createDirectories(folder)).keySet()) {
            Files.delete(folder.resolve(path));
        }
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, source.getValue());
        }
    }

    static Map<String, String> sourcesIn(Path root) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path :
                    paths.filter(each -> each.toString().endsWith(".java")).toList()) {
                sources.put(root.relativize(path).toString().replace('\\', '/'), Files.readString(path));
            }
        }
        return sources;
    }
}
