package dev.stubwright.processor.document;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the tests that are tagged {@code corpus} find their data. */
public final class ThirdParty {
    private ThirdParty() {}

    /** A public test suite. */
    public static Path suite(String name) {
        String corpus = System.getenv().getOrDefault("STUBWRIGHT_CORPUS", "");
        assumeFalse(corpus.isEmpty(), "STUBWRIGHT_CORPUS is not set");
        return Path.of(corpus, name);
    }

    /** The real descriptions that the installed lists name. */
    public static List<Path> descriptions() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String list : List.of("directory.txt", "flagships.txt")) {
            Files.readAllLines(fetched().resolve(list)).forEach(line -> files.add(Path.of(line)));
        }
        return files;
    }

    /** The official examples that their schema accepts ({@code pass}) or rejects ({@code fail}). */
    public static List<Path> examples(String verdict) throws IOException {
        try (Stream<Path> files = Files.walk(suite("oai-examples"))) {
            return files.filter(file -> file.getParent().endsWith(verdict))
                    .sorted()
                    .toList();
        }
    }

    /** The folder that {@code scripts/fetch-corpus} fills. */
    public static Path fetched() {
        return Path.of(requireNonNull(System.getProperty("stubwright.lists"), "Run this through .ci/documents"));
    }
}
