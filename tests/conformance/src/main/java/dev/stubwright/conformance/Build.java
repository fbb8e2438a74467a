package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.stubwright.Client;
import dev.stubwright.ClientBuilder;
import dev.stubwright.processor.OpenApiClientProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Member;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** One run of javac with the processor on a description, as strict as javac can be. */
public final class Build {
    public static final String PACKAGE = "com.example.generated";
    private static final int MAX_FILE_NAME = 200;

    /** What a user's class path holds, and no more. */
    private static final String CLASS_PATH = Stream.of(
                    Client.class, JsonParser.class, JsonCreator.class, Nullable.class)
            .map(type -> Path.of(URI.create(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toString()))
                    .toString())
            .collect(Collectors.joining(File.pathSeparator));

    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> lint = new ArrayList<>();
    private final Map<String, byte[]> files;
    private final ClassLoader loader;

    private Build(String arguments, Map<String, String> otherSources) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (MemoryFiles memory = new MemoryFiles(javac.getStandardFileManager(null, Locale.ROOT, UTF_8))) {
            List<JavaFileObject> sources = new ArrayList<>();
            String annotated = "@dev.stubwright.OpenApiClient(" + arguments + ") package " + PACKAGE + ";";
            sources.add(memory.source(PACKAGE + ".package-info", annotated));
            otherSources.forEach((name, text) -> sources.add(memory.source(name, text)));
            List<String> options =
                    List.of("-cp", CLASS_PATH, "-Xlint:all", "-Xdoclint:html,syntax,reference", "-Xmaxwarns", "10000");
            JavaCompiler.CompilationTask task = javac.getTask(null, memory, this::note, options, null, sources);
            task.setProcessors(List.of(new OpenApiClientProcessor()));
            task.call();
            files = memory.files;
            loader = memory.loader();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Build of(Path description) {
        return of(description, "", Map.of());
    }

    /** {@code attributes} follow the annotation's value, as in {@code , tags = "pets"}. Sources go by class name. */
    public static Build of(Path description, String attributes, Map<String, String> otherSources) {
        String path =
                description.toAbsolutePath().toString().replace("\\", "\\\\").replace("\"", "\\\"");
        return new Build("value = \"" + path + "\"" + attributes, otherSources);
    }

    private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
        boolean processors = diagnostic.getCode().endsWith("proc.messager");
        String text = processors ? diagnostic.getMessage(Locale.ROOT) : diagnostic.toString();
        (diagnostic.getKind() == Diagnostic.Kind.ERROR ? errors : processors ? warnings : lint).add(text);
    }

    public List<String> errors() {
        return Collections.unmodifiableList(errors);
    }

    /** The processor's own warnings. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** What no generated code may have: errors, the compiler's warnings, and file names that some systems refuse. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>(errors);
        faults.addAll(lint);
        Set<String> seen = new HashSet<>();
        for (String path : files.keySet()) {
            if (!seen.add(path.toLowerCase(Locale.ROOT))) {
                faults.add(path + " differs from another path only in letter case");
            }
            if (path.substring(path.lastIndexOf('/') + 1).getBytes(UTF_8).length > MAX_FILE_NAME) {
                faults.add(path + " has a name of over " + MAX_FILE_NAME + " bytes");
            }
        }
        return faults;
    }

    /** The text of each source by path, the generated ones and those that were given. */
    public Map<String, String> sources() {
        Map<String, String> sources = new TreeMap<>();
        files.forEach((path, bytes) -> {
            if (path.endsWith(".java")) {
                sources.put(path, new String(bytes, UTF_8));
            }
        });
        return sources;
    }

    /** Every compiled class, loaded but not initialised. */
    public List<Class<?>> classes() {
        return files.keySet().stream()
                .filter(path -> path.endsWith(".class") && !path.endsWith("package-info.class"))
                .<Class<?>>map(
                        path -> load(path.substring(0, path.lastIndexOf('.')).replace('/', '.')))
                .toList();
    }

    /** The simple name of every class, and the names of its methods and fields. */
    public Stream<String> names() {
        return classes().stream()
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getSimpleName()),
                        Stream.<Member>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredFields()))
                                .filter(member -> !member.isSynthetic())
                                .map(Member::getName)));
    }

    public Class<?> load(String className) {
        try {
            return Class.forName(className, false, loader);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    public ClientBuilder<?, ?> clientBuilder() {
        try {
            return (ClientBuilder<?, ?>)
                    load(PACKAGE + ".GeneratedClient").getMethod("builder").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
