package com.example.petstore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the browsable copy of the generated client current. {@code -Dupdate} rewrites it. */
class GoldenTest {
    static final Path GENERATED = Path.of("target/generated-sources/annotations");
    private static final Path GOLDEN = Path.of("golden");

    @Test
    void theGoldenCopyIsWhatTheProcessorWrites() throws IOException {
        Map<String, String> generated = sourcesIn(GENERATED);
        if (System.getProperty("update") != null) {
            rewrite(generated);
        }
        Map<String, String> golden = sourcesIn(GOLDEN);

        assertThat(golden.keySet())
                .contains("com/example/petstore/PetstoreClient.java")
                .isEqualTo(generated.keySet());
        generated.forEach((path, text) -> assertThat(text)
                .as(path + "; if this is meant, run with -Dupdate")
                .isEqualTo(golden.get(path)));
    }

    private static void rewrite(Map<String, String> sources) throws IOException {
        for (String path : sourcesIn(Files.createDirectories(GOLDEN)).keySet()) {
            Files.delete(GOLDEN.resolve(path));
        }
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = GOLDEN.resolve(source.getKey());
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
