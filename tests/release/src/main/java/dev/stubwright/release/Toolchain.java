package dev.stubwright.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import dev.stubwright.conformance.Build;
import dev.stubwright.conformance.MemoryFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** javac with one version of the processor and of the runtime. The annotation names no edition. */
record Toolchain(ClassLoader processorPath, String classPath) {
    static final Toolchain TODAY =
            new Toolchain(Toolchain.class.getClassLoader(), System.getProperty("java.class.path"));

    /** The sources and classes of a description's client, by path. */
    Map<String, byte[]> compile(Path description) {
        return run(description, List.of(), List.of());
    }

    /** Hands over the top-level types of a description's client, without compiling the bodies of their methods. */
    void declare(Path description, BiConsumer<Signatures, Set<TypeElement>> reader) {
        run(description, List.of("-proc:only"), List.of(new GeneratedTypes(reader)));
    }

    /** A compiler that has nothing to compile, and so only reads a class path. */
    static JavacTask reading(String classPath) {
        return (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none", "-cp", classPath), null, null);
    }

    private Map<String, byte[]> run(Path description, List<String> moreOptions, List<Processor> readers) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        try (MemoryFiles memory = new MemoryFiles(javac.getStandardFileManager(null, Locale.ROOT, UTF_8))) {
            JavaFileObject source = memory.source(
                    Build.PACKAGE + ".package-info",
                    "@dev.stubwright.OpenApiClient(\"" + description.toUri() + "\") package " + Build.PACKAGE + ";");
            List<String> options = new ArrayList<>(List.of("-cp", classPath));
            options.addAll(moreOptions);
            List<Processor> processors = new ArrayList<>(readers);
            processors.add(processorPath
                    .loadClass("dev.stubwright.processor.OpenApiClientProcessor")
                    .asSubclass(Processor.class)
                    .getConstructor()
                    .newInstance());
            JavaCompiler.CompilationTask task = javac.getTask(null, memory, messages, options, null, List.of(source));
            task.setProcessors(processors);
            if (!task.call()) {
                throw new IllegalStateException("It does not build: "
                        + messages.getDiagnostics().stream()
                                .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
                                .limit(3)
                                .toList());
            }
            return memory.files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @SupportedAnnotationTypes("*")
    private static final class GeneratedTypes extends AbstractProcessor {
        private final BiConsumer<Signatures, Set<TypeElement>> reader;

        GeneratedTypes(BiConsumer<Signatures, Set<TypeElement>> reader) {
            this.reader = reader;
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            reader.accept(
                    new Signatures(processingEnv.getElementUtils(), processingEnv.getTypeUtils()),
                    ElementFilter.typesIn(round.getRootElements()));
            return false;
        }
    }
}
