package dev.stubwright.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * A module's main or test sources, and where their clients go.
 *
 * @param classPath the dependencies, and the resources where they are written, since they have not been copied yet
 * @param callers the folders of classes that may use these clients
 */
record SourceSet(
        List<Path> roots,
        List<Path> classPath,
        Path classes,
        Path generated,
        Path work,
        List<Path> callers,
        Consumer<String> addRoot) {

    static SourceSet main(MavenProject project) {
        Path target = Path.of(project.getBuild().getDirectory());
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        return new SourceSet(
                paths(project.getCompileSourceRoots()),
                classPath(project, project.getResources(), List.of()),
                classes,
                target.resolve("generated-sources/stubwright"),
                target.resolve("stubwright/main"),
                List.of(classes, Path.of(project.getBuild().getTestOutputDirectory())),
                project::addCompileSourceRoot);
    }

    static SourceSet test(MavenProject project) {
        SourceSet main = main(project);
        Path target = Path.of(project.getBuild().getDirectory());
        Path classes = Path.of(project.getBuild().getTestOutputDirectory());
        return new SourceSet(
                paths(project.getTestCompileSourceRoots()),
                classPath(project, project.getTestResources(), List.of(main.classes)),
                classes,
                target.resolve("generated-test-sources/stubwright"),
                target.resolve("stubwright/test"),
                List.of(classes),
                project::addTestCompileSourceRoot);
    }

    /** The roots that exist, without the one that holds an earlier build's clients. */
    List<Path> sourcePath() {
        return roots.stream()
                .filter(root -> Files.isDirectory(root) && !root.equals(generated))
                .toList();
    }

    /** Each {@code package-info.java} that mentions the annotation. The compiler decides whether it has it. */
    List<Path> packages() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path root : sourcePath()) {
            for (Path file : Folders.filesIn(root)) {
                if (file.endsWith("package-info.java")
                        && Files.readString(file, StandardCharsets.ISO_8859_1).contains("OpenApiClient")) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    private static List<Path> classPath(MavenProject project, List<Resource> resources, List<Path> classes) {
        Path module = project.getBasedir().toPath();
        List<Path> entries = new ArrayList<>();
        resources.forEach(resource -> entries.add(module.resolve(resource.getDirectory())));
        entries.addAll(classes);
        project.getArtifacts().stream()
                .filter(artifact -> artifact.getFile() != null
                        && artifact.getArtifactHandler().isAddedToClasspath())
                .forEach(artifact -> entries.add(artifact.getFile().toPath()));
        return entries;
    }

    private static List<Path> paths(List<String> names) {
        return names.stream().map(Path::of).toList();
    }
}
