package dev.stubwright.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code scripts/bench} has fetched and built. */
final class Inputs {
    private Inputs() {}

    static Path path(String name) {
        return Path.of(System.getProperty("inputs"), name);
    }

    static String text(String name) throws IOException {
        return Files.readString(path(name)).strip();
    }

    static String processorJar() throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of("processor/target"), "*-all.jar")) {
            return jars.iterator().next().toString();
        }
    }

    /** What a user of Stubwright has on the class path: the runtime and its dependencies. */
    static String runtimeJars() throws IOException {
        return Stream.of(Files.readString(Path.of("tests/benchmarks/target/class-path.txt"))
                        .strip()
                        .split(":", -1))
                .filter(jar -> jar.matches(".*/(stubwright-runtime|jackson-core|jackson-annotations|jspecify)-[^/]*"))
                .collect(Collectors.joining(":"));
    }
}
