package dev.stubwright.release;

import dev.stubwright.conformance.Case;
import dev.stubwright.conformance.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The released commit, built in a folder of its own. */
final class Release {
    private final Path root;
    private final Toolchain toolchain;

    Release(Path root) {
        this.root = root;
        Path all = path("processor/target/stubwright-processor-0.1.0-all.jar");
        toolchain = new Toolchain(loader(List.of(all), ClassLoader.getPlatformClassLoader()), all.toString());
    }

    Path path(String relative) {
        return root.resolve(relative);
    }

    Toolchain toolchain() {
        return toolchain;
    }

    /** The class path of a program that uses the document API. */
    String classPath() throws IOException {
        return Files.readString(path("conformance/target/class-path.txt")).strip();
    }

    /** The folders of the conformance cases whose descriptions give a client. */
    List<Path> cases() throws IOException {
        return Case.foldersIn(path("conformance/cases")).stream()
                .filter(folder -> !new Case(folder).expectsAnError())
                .toList();
    }

    static ClassLoader loader(List<Path> classPath, ClassLoader parent) {
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            try {
                urls[i] = classPath.get(i).toUri().toURL();
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new URLClassLoader(urls, parent);
    }

    /** The lines of one of the guard's own lists, without comments. */
    static List<String> list(String name) throws IOException {
        return Files.readAllLines(Path.of("tests/release", name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** Passes if there are no lines; otherwise shows the first {@code limit} of them. */
    static Outcome none(String name, String complaint, Collection<String> lines, int limit) {
        String shown = Stream.concat(
                        Stream.of(lines.size() + " " + complaint),
                        lines.stream().limit(limit))
                .collect(Collectors.joining("\n"));
        return new Outcome(name, lines.isEmpty() ? null : shown);
    }
}
