package dev.stubwright.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Compiles the clients apart from the rest of a module, into the same folder. The compiler plugin then sees them as
 * classes, so it needs no processor path, and an edit elsewhere does not compile them again. A compiler that cannot
 * work so is given their sources instead.
 */
abstract class ClientsMojo extends AbstractMojo {
    private static final String RUNTIME = "dev.stubwright:stubwright-runtime";

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private @Nullable MavenProject project;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
    private List<Artifact> ownArtifacts = List.of();

    /** Eclipse and VS Code set this. */
    @Parameter(defaultValue = "${m2e.version}", readonly = true)
    private @Nullable String editorVersion;

    /** A further folder in which to look for descriptions. */
    @Parameter(property = "stubwright.dir")
    private @Nullable File directory;

    private final BuildContext editor;
    private final Function<MavenProject, SourceSet> sourceSet;

    ClientsMojo(BuildContext editor, Function<MavenProject, SourceSet> sourceSet) {
        this.editor = editor;
        this.sourceSet = sourceSet;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        SourceSet set = sourceSet.apply(project());
        try {
            List<Path> packages = set.packages();
            if (packages.isEmpty() && !Files.exists(set.work())) {
                getLog().info("No package has @OpenApiClient.");
                return;
            }
            if (handsOverSources()) {
                set.addRoot().accept(Files.createDirectories(set.generated()).toString());
                if (!inEditor()) {
                    new CompilerPlugin(project()).spareClients();
                }
            }
            LastBuild last = new LastBuild(set.work().resolve(inEditor() ? "last-in-editor.txt" : "last-build.txt"));
            // An editor forgets its marks in a full build.
            if (last.stillHolds(settings(set, packages, last.inputs())) && (!inEditor() || editor.isIncremental())) {
                getLog().info("The clients are up to date.");
            } else {
                build(set, packages, last);
            }
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot build the clients: " + e, e);
        }
    }

    private void build(SourceSet set, List<Path> packages, LastBuild last)
            throws IOException, MojoExecutionException, MojoFailureException {
        last.invalidate();
        // Nothing replaces the old clients until the new ones are whole.
        Path sources = Folders.emptied(set.work().resolve("sources"));
        Path classes = Folders.emptied(set.work().resolve("classes"));
        ClientCompiler compiler = new ClientCompiler(javac(packages), set, packages);
        boolean succeeded = compiler.run(options(), encoding(), sources, classes);
        report(compiler, set, succeeded);
        if (!succeeded) {
            return;
        }
        for (String folder : compiler.packageFolders) {
            // This one is the compiler plugin's to write.
            Files.deleteIfExists(classes.resolve(folder).resolve("package-info.class"));
        }
        List<Path> outputs = new ArrayList<>(Folders.move(sources, set.generated()));
        outputs.addAll(Folders.move(classes, set.classes()));
        Set<Path> current = new HashSet<>(outputs);
        for (Path old : last.outputs()) {
            // A copy of a built project has a record that names the files of the original.
            if (!current.contains(old) && (old.startsWith(set.generated()) || old.startsWith(set.classes()))) {
                Files.deleteIfExists(old);
            }
        }
        if (inEditor()) {
            editor.refresh(set.generated().toFile());
        } else {
            Set<String> changed = new HashSet<>(last.packageFolders());
            changed.addAll(compiler.packageFolders);
            for (Path callers : set.callers()) {
                Folders.deleteCallers(callers, changed, current);
            }
            new CompilerPlugin(project()).forgetLastBuild();
        }
        last.replace(settings(set, packages, compiler.inputs), compiler.inputs, outputs, compiler.packageFolders);
        compiler.packageFolders.forEach(folder -> getLog().info("Built the client in " + folder.replace('/', '.')));
    }

    private void report(ClientCompiler compiler, SourceSet set, boolean succeeded)
            throws IOException, MojoFailureException {
        if (inEditor()) {
            Markers.replace(editor, set.work().resolve("marked.txt"), compiler.messages);
            return;
        }
        List<String> errors = new ArrayList<>();
        for (Problem problem : compiler.messages) {
            String text = problem.file() + ":[" + problem.line() + "," + problem.column() + "] " + problem.text();
            if (problem.isError()) {
                errors.add(text);
            } else {
                getLog().warn(text);
            }
        }
        if (!succeeded) {
            throw new MojoFailureException("Cannot build the client:\n" + String.join("\n", errors) + "\n");
        }
    }

    private JavaCompiler javac(List<Path> packages) throws MojoExecutionException {
        if (!packages.isEmpty() && !project().getArtifactMap().containsKey(RUNTIME)) {
            throw new MojoExecutionException(packages.get(0) + " needs the dependency " + RUNTIME + ". Add it.");
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new MojoExecutionException(
                    "Maven must run on a JDK, but " + System.getProperty("java.home") + " has no compiler.");
        }
        return javac;
    }

    private List<String> options() {
        List<String> options = new ArrayList<>(
                List.of("--release", String.valueOf(new CompilerPlugin(project()).release()), "-g", "-implicit:none"));
        if (handsOverSources()) {
            options.add("-proc:only");
        }
        if (directory != null) {
            options.add("-Astubwright.dir=" + directory);
        }
        return options;
    }

    private Charset encoding() {
        return Charset.forName(project().getProperties().getProperty("project.build.sourceEncoding", "UTF-8"));
    }

    /** All that decides the clients, other than the files that the processor reads. */
    private String settings(SourceSet set, List<Path> packages, Collection<Path> inputs) {
        List<String> processor = ownArtifacts.stream()
                .map(Artifact::getFile)
                .filter(Objects::nonNull)
                .map(jar -> jar + " " + jar.lastModified())
                .toList();
        List<String> dependencies =
                project().getArtifacts().stream().map(Artifact::getId).toList();
        // Another module of the same build is a folder in one run and a jar in the next.
        List<Path> used = set.classPath().stream()
                .filter(entry -> inputs.stream().anyMatch(input -> input.startsWith(entry)))
                .toList();
        return List.of(used, options(), encoding(), packages, set.classes(), processor, dependencies)
                .toString();
    }

    private boolean handsOverSources() {
        return inEditor() || new CompilerPlugin(project()).needsSources();
    }

    private boolean inEditor() {
        return editorVersion != null;
    }

    private MavenProject project() {
        return requireNonNull(project);
    }
}
