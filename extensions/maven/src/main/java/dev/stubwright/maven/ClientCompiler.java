package dev.stubwright.maven;

import dev.stubwright.processor.BuildListener;
import dev.stubwright.processor.OpenApiClientProcessor;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** One run of javac with the processor, on the annotated packages and nothing else of the module. */
final class ClientCompiler implements BuildListener {
    /** Every file whose content or absence decided the result. */
    final Set<Path> inputs = new TreeSet<>();

    final Set<String> packageFolders = new TreeSet<>();
    /** What the compiler and the processor said, at places in Java sources. */
    final List<Problem> messages = new ArrayList<>();

    private final JavaCompiler javac;
    private final SourceSet set;
    private final List<Path> packages;

    ClientCompiler(JavaCompiler javac, SourceSet set, List<Path> packages) {
        this.javac = javac;
        this.set = set;
        this.packages = packages;
        inputs.addAll(packages);
    }

    /** Whether it succeeded. */
    boolean run(List<String> options, Charset encoding, Path sources, Path classes) throws IOException {
        if (packages.isEmpty()) {
            return true;
        }
        try (StandardJavaFileManager files = javac.getStandardFileManager(this::note, Locale.ROOT, encoding)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, set.classPath());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, set.sourcePath());
            files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(sources));
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            JavaCompiler.CompilationTask task = javac.getTask(
                    null,
                    new WatchedFiles(files, this::looksAt),
                    this::note,
                    options,
                    null,
                    files.getJavaFileObjectsFromPaths(packages));
            task.setProcessors(List.of(new OpenApiClientProcessor(this)));
            return task.call();
        }
    }

    @Override
    public void generates(String packageName) {
        packageFolders.add(packageName.replace('.', '/'));
    }

    @Override
    public void looksAt(URI file) {
        String address = file.toString();
        if (address.startsWith("jar:") && address.contains("!/")) {
            looksAt(URI.create(address.substring("jar:".length(), address.indexOf("!/"))));
        } else if (address.startsWith("file:/") && file.getAuthority() == null) {
            inputs.add(Path.of(file));
        }
    }

    private void note(Diagnostic<? extends JavaFileObject> message) {
        if (message.getKind() != Diagnostic.Kind.NOTE) {
            JavaFileObject source = message.getSource();
            boolean placed = source != null && "file".equals(source.toUri().getScheme());
            messages.add(new Problem(
                    message.getKind() == Diagnostic.Kind.ERROR,
                    placed ? Path.of(source.toUri()) : packages.get(0),
                    (int) Math.max(1, message.getLineNumber()),
                    (int) Math.max(1, message.getColumnNumber()),
                    message.getMessage(Locale.ROOT)));
        }
    }
}
