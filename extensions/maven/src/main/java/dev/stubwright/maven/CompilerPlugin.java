package dev.stubwright.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What this plugin must know of a module's {@code maven-compiler-plugin}, and do for it. */
final class CompilerPlugin {
    private static final String INCREMENTAL = "maven.compiler.incrementalCompilation";

    private final MavenProject project;
    private final @Nullable Plugin plugin;

    CompilerPlugin(MavenProject project) {
        this.project = project;
        this.plugin = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    }

    /** The module's Java version, as far as the JDK that runs Maven reaches. */
    int release() {
        Xpp3Dom configured = plugin != null && plugin.getConfiguration() instanceof Xpp3Dom dom ? dom : null;
        int release = Stream.of("release", "target")
                .map(name -> configured != null && configured.getChild(name) != null
                        ? configured.getChild(name).getValue()
                        : project.getProperties().getProperty("maven.compiler." + name))
                .filter(version -> version != null && version.matches("(1\\.)?\\d+"))
                .map(version -> Integer.valueOf(version.replace("1.", "")))
                .findFirst()
                .orElse(17);
        return Math.min(release, Runtime.version().feature());
    }

    /** Version 4 may trust its own record of the last build, and not see that a class is missing. */
    void forgetLastBuild() throws IOException {
        for (Path file : Folders.filesIn(Path.of(project.getBuild().getDirectory(), "maven-status"))) {
            if (file.toString().matches(".*maven-compiler-plugin.*\\.cache")) {
                Files.delete(file);
            }
        }
    }

    /** Version 4 does not look for classes in its output folder in a full build, except in a named module. */
    boolean needsSources() {
        return plugin != null
                && !String.valueOf(plugin.getVersion()).matches("[23]\\..*")
                && project.getCompileSourceRoots().stream()
                        .noneMatch(root -> Files.exists(Path.of(root, "module-info.java")));
    }

    /**
     * After any edit, version 4 would compile the clients' sources again with all the rest. Unless the module says
     * otherwise, this has it compile only what lacks a class, and takes the classes of the user's own sources away.
     */
    void spareClients() throws IOException {
        Properties properties = project.getProperties();
        if (properties.containsKey(INCREMENTAL) || properties.containsKey("maven.compiler.useIncrementalCompilation")) {
            return;
        }
        properties.setProperty(INCREMENTAL, "options,dependencies,sources");
        for (SourceSet set : List.of(SourceSet.main(project), SourceSet.test(project))) {
            List<Path> classes = new ArrayList<>();
            boolean edited = false;
            for (Path root : set.sourcePath()) {
                for (Path source : Folders.filesIn(root)) {
                    String name = root.relativize(source).toString();
                    if (name.endsWith(".java")) {
                        Path compiled = set.classes().resolve(name.replaceFirst("java$", "class"));
                        classes.add(compiled);
                        edited |= Files.exists(compiled)
                                && source.toFile().lastModified()
                                        > compiled.toFile().lastModified();
                    }
                }
            }
            for (Path compiled : edited ? classes : List.<Path>of()) {
                Files.deleteIfExists(compiled);
            }
        }
    }
}
