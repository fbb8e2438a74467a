package dev.stubwright.processor;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import dev.stubwright.OpenApiClient;
import dev.stubwright.processor.diagnostic.DiagnosticLevel;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.emit.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/** Generates a client in each package that has {@link OpenApiClient}. It reports every fault, or writes every file. */
@AutoService(Processor.class)
@SupportedOptions(OpenApiClientProcessor.DIR_OPTION)
// Claiming the annotations that generated code carries keeps -Xlint:processing quiet about them.
@SupportedAnnotationTypes({
    "dev.stubwright.OpenApiClient",
    "dev.stubwright.CheckReturnValue",
    "dev.stubwright.support.*",
    "org.jspecify.annotations.NullMarked"
})
public final class OpenApiClientProcessor extends AbstractProcessor {
    static final String DIR_OPTION = "stubwright.dir";

    private final BuildListener listener;
    private @Nullable Reporter reporter;

    /** For a compiler that finds the processor on its path. */
    public OpenApiClientProcessor() {
        this(new BuildListener() {});
    }

    /** For a build tool that runs the compiler itself. */
    public OpenApiClientProcessor(BuildListener listener) {
        this.listener = listener;
    }

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        reporter = new Reporter(environment);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // They are ours, or mean nothing to a processor.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        requireNonNull(reporter).printHeld(round.getRootElements());
        for (TypeElement annotation : annotations) {
            if (annotation.getQualifiedName().contentEquals(OpenApiClient.class.getName())) {
                ElementFilter.packagesIn(round.getElementsAnnotatedWith(annotation))
                        .forEach(target -> {
                            generate(target);
                            requireNonNull(reporter).finish(target);
                        });
            }
        }
        return true;
    }

    private void generate(PackageElement target) {
        if (processingEnv.getSourceVersion().compareTo(SourceVersion.RELEASE_17) < 0) {
            print(
                    Kind.ERROR,
                    "A client needs Java 17 or later, but the source level is "
                            + processingEnv.getSourceVersion().name().replace("RELEASE_", "")
                            + ". Compile with --release 17.",
                    target);
            return;
        }
        OpenApiClient options = target.getAnnotation(OpenApiClient.class);
        Diagnostics diagnostics = Diagnostics.forBuild(List.of(options.ignore()), List.of(options.failOn()));
        String packageName = target.getQualifiedName().toString();
        listener.generates(packageName);
        CompilerFiles compiler = new CompilerFiles(processingEnv);
        DocumentFinder finder = new DocumentFinder(
                packageName,
                compiler.sourceOf(target),
                processingEnv.getOptions().get(DIR_OPTION),
                compiler::onClassPath,
                listener::looksAt,
                diagnostics);
        URI entry = finder.find(options.value());
        List<URI> overlays = Stream.of(options.overlays())
                .map(finder::find)
                .filter(Objects::nonNull)
                .toList();
        LoadedDescription description = entry == null || overlays.size() < options.overlays().length
                ? null
                : LoadedDescription.load(
                        entry, overlays, List.of(options.allowRemote()), List.of(options.localCopies()), diagnostics);
        Edition edition = Edition.numbered(Integer.toString(options.edition()), diagnostics);
        TypeAttributes attributes = new TypeAttributes(processingEnv, target, diagnostics);
        List<SourceFile> files = description == null
                ? List.of()
                : Generator.generate(
                        description,
                        new Generator.Target(
                                packageName,
                                options.name(),
                                List.of(options.tags()),
                                List.of(options.operations()),
                                edition,
                                attributes.mappings(),
                                attributes.modelsFrom(edition)),
                        diagnostics);
        for (Diagnostics.Message message : diagnostics.messages()) {
            print(message.severity() == DiagnosticLevel.ERROR ? Kind.ERROR : Kind.WARNING, message.text(), target);
        }
        diagnostics.notes().forEach(note -> print(Kind.NOTE, note, target));
        if (description != null) {
            description.files().forEach(listener::looksAt);
        }
        write(files, target);
    }

    private void write(List<SourceFile> files, PackageElement target) {
        for (SourceFile file : files) {
            try (Writer out = processingEnv
                    .getFiler()
                    .createSourceFile(file.className(), target)
                    .openWriter()) {
                out.write(file.text());
            } catch (IOException e) {
                print(Kind.ERROR, "Cannot write " + file.className() + ": " + e.getMessage(), target);
                return;
            }
        }
    }

    private void print(Kind kind, String text, PackageElement target) {
        requireNonNull(reporter).print(kind, text, target);
    }
}
