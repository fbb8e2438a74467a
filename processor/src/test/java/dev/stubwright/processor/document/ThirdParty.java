package dev.stubwright.processor.document;

import static java.util.Objects.requireNonNull;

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
        return folder("stubwright.shared").resolve("corpus").resolve(name);
    }

    /** The real descriptions that the installed lists name. */
    public static List<Path> descriptions() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String list : List.of("directory.txt", "flagships.txt")) {
            Files.readAllLines(folder("stubwright.corpus").resolve(list)).forEach(line -> files.add(Path.of(line)));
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

    public static Path folder(String property) {
        return Path.of(requireNonNull(System.getProperty(property), "Set the system property " + property));
    }
}
