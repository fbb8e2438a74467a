package dev.stubwright.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What the plugin does to folders of sources and classes. */
final class Folders {
    private Folders() {}

    static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static Path emptied(Path folder) throws IOException {
        for (Path file : filesIn(folder)) {
            Files.delete(file);
        }
        return Files.createDirectories(folder);
    }

    /** Returns where the files now are. One that is there already keeps its date, so an editor has less to compile. */
    static List<Path> move(Path from, Path to) throws IOException {
        List<Path> moved = new ArrayList<>();
        for (Path file : filesIn(from)) {
            Path target = to.resolve(from.relativize(file));
            if (Files.exists(target) && Files.mismatch(file, target) < 0) {
                Files.delete(file);
            } else {
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.move(file, target, REPLACE_EXISTING);
            }
            moved.add(target);
        }
        return moved;
    }

    /**
     * Deletes each class that names something in one of these folders of packages, and the class that it is nested
     * in. The compiler plugin compiles a source again when its class is missing.
     */
    static void deleteCallers(Path classes, Collection<String> packageFolders, Collection<Path> spared)
            throws IOException {
        List<String> names = packageFolders.stream()
                .map(folder -> new String((folder + "/").getBytes(UTF_8), ISO_8859_1))
                .toList();
        for (Path file : filesIn(classes)) {
            String name = String.valueOf(file.getFileName());
            if (name.endsWith(".class")
                    && !spared.contains(file)
                    && Files.exists(file)
                    && names.stream().anyMatch(Files.readString(file, ISO_8859_1)::contains)) {
                Files.delete(file);
                Files.deleteIfExists(file.resolveSibling(name.replaceFirst("\\$.*", ".class")));
            }
        }
    }
}
