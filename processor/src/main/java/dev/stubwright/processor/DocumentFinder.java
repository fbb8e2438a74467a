package dev.stubwright.processor;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Uris;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files that an annotation names. */
final class DocumentFinder {
    private static final Pattern URL = Pattern.compile("(?i)(https?|file|jar):.*");

    private final String packagePath;
    private final @Nullable Path packageFolder;
    private final @Nullable String folderOption;
    private final Function<String, @Nullable URI> classPath;
    private final Consumer<URI> absent;
    private final Diagnostics diagnostics;

    /** {@code source} is where {@code package-info.java} is, if the compiler tells. {@code absent} is told of each file that is looked for in vain. */
    DocumentFinder(
            String packageName,
            @Nullable URI source,
            @Nullable String folderOption,
            Function<String, @Nullable URI> classPath,
            Consumer<URI> absent,
            Diagnostics diagnostics) {
        this.packagePath = packageName.replace('.', '/');
        this.packageFolder = source != null && "file".equals(source.getScheme())
                ? Path.of(source).getParent()
                : null;
        this.folderOption = folderOption;
        this.classPath = classPath;
        this.absent = absent;
        this.diagnostics = diagnostics;
    }

    /**
     * Finds a source file from a file in the compiler's output, if the module has the usual layout. The working
     * directory is no guide: in an IDE or a build of several modules it is not the module's.
     */
    static @Nullable URI sourceNear(URI output, String sourcePath) {
        if (!"file".equals(output.getScheme())) {
            return null;
        }
        Path classes = Path.of(output).getParent();
        // Gradle names the folder after the source set, and Maven's for tests is test-classes.
        String folder = classes == null ? "" : String.valueOf(classes.getFileName());
        List<String> sets = List.of(folder.startsWith("test-") ? "test" : folder, "main", "test");
        for (Path root = classes; root != null; root = root.getParent()) {
            for (String set : sets) {
                Path source = root.resolve("src/" + set + "/java/" + sourcePath);
                if (Files.isRegularFile(source)) {
                    return source.toUri();
                }
            }
        }
        return null;
    }

    /** Null after a report that lists the places tried. */
    @Nullable
    URI find(String name) {
        List<String> tried = new ArrayList<>();
        URI found;
        try {
            found = URL.matcher(name).matches() ? Uris.resolve(URI.create("file:///"), name) : search(name, tried);
        } catch (InvalidPathException e) {
            diagnostics.report(Rule.UNREADABLE_FILE, "'" + name + "' is no file name here: " + e.getReason() + ".");
            return null;
        }
        if (found == null) {
            StringBuilder message = new StringBuilder("Cannot find '" + name + "'. These places were tried:");
            tried.stream().distinct().forEach(place -> message.append("\n    ").append(place));
            diagnostics.report(Rule.UNREADABLE_FILE, message.toString());
        }
        return found;
    }

    private @Nullable URI search(String name, List<String> tried) {
        if (Path.of(name).isAbsolute()) {
            return inFolders(List.of(Path.of("")), name, tried);
        }
        List<Path> first = new ArrayList<>();
        if (packageFolder != null) {
            first.add(packageFolder);
        }
        if (folderOption != null) {
            first.add(Path.of(folderOption));
        }
        URI found = inFolders(first, name, tried);
        for (String resource : List.of(packagePath + "/" + name, name)) {
            if (found == null) {
                tried.add(resource + " on the class path");
                found = classPath.apply(resource);
            }
        }
        return found != null ? found : inFolders(moduleFolders(), name, tried);
    }

    /** Under {@code src/test/java}, the test folders come before the main ones. */
    private List<Path> moduleFolders() {
        Path root = Path.of("");
        Set<String> sourceSets = new LinkedHashSet<>();
        for (Path folder = packageFolder; folder != null && folder.getNameCount() > 2; folder = folder.getParent()) {
            int count = folder.getNameCount();
            if (folder.getName(count - 3).toString().equals("src") && folder.endsWith("java")) {
                sourceSets.add(folder.getName(count - 2).toString());
                root = folder.resolve("../../..").normalize();
                break;
            }
        }
        sourceSets.add("main");
        List<Path> folders = new ArrayList<>();
        for (String set : sourceSets) {
            folders.add(root.resolve("src/" + set + "/openapi"));
            folders.add(root.resolve("src/" + set + "/resources"));
        }
        folders.add(root);
        return folders;
    }

    private @Nullable URI inFolders(List<Path> folders, String name, List<String> tried) {
        for (Path folder : folders) {
            Path file = folder.resolve(name).toAbsolutePath().normalize();
            if (Files.isRegularFile(file)) {
                return file.toUri();
            }
            tried.add(file.toString());
            absent.accept(file.toUri());
        }
        return null;
    }
}
