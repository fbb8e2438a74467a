package dev.stubwright.processor;

import com.google.auto.service.AutoService;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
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
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Generates a client in each package that has {@link OpenApiClient}. It reports every fault, or writes every file. */
@AutoService(Processor.class)
@SupportedOptions(OpenApiClientProcessor.DIR_OPTION)
// Claiming the annotations that generated code carries keeps -Xlint:processing quiet about them.
@SupportedAnnotationTypes({"dev.stubwright.OpenApiClient", "dev.stubwright.CheckReturnValue", "dev.stubwright.support.*"
})
public final class OpenApiClientProcessor extends AbstractProcessor {
    static final String DIR_OPTION = "stubwright.dir";

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // They are all ours.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (TypeElement annotation : annotations) {
            if (annotation.getQualifiedName().contentEquals(OpenApiClient.class.getName())) {
                ElementFilter.packagesIn(round.getElementsAnnotatedWith(annotation))
                        .forEach(this::generate);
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
        DocumentFinder finder = new DocumentFinder(
                packageName,
                sourceOf(target),
                processingEnv.getOptions().get(DIR_OPTION),
                this::onClassPath,
                diagnostics);
        URI entry = finder.find(options.value());
        List<URI> overlays = Stream.of(options.overlays())
                .map(finder::find)
                .filter(Objects::nonNull)
                .toList();
        LoadedDescription description = entry == null || overlays.size() < options.overlays().length
                ? null
                : LoadedDescription.load(entry, overlays, List.of(options.allowRemote()), diagnostics);
        List<SourceFile> files = description == null
                ? List.of()
                : Generator.generate(
                        description,
                        new Generator.Target(
                                packageName,
                                options.name(),
                                List.of(options.tags()),
                                List.of(options.operations()),
                                Edition.numbered(Integer.toString(options.edition()), diagnostics)),
                        diagnostics);
        for (Diagnostics.Message message : diagnostics.messages()) {
            print(message.severity() == DiagnosticLevel.ERROR ? Kind.ERROR : Kind.WARNING, message.text(), target);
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
        AnnotationMirror annotation = target.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().toString().equals(OpenApiClient.class.getName()))
                .findFirst()
                .orElse(null);
        processingEnv.getMessager().printMessage(kind, text, target, annotation);
    }

    /** Where the package's {@code package-info.java} is. Each compiler and build tool tells in its own way. */
    private @Nullable URI sourceOf(PackageElement target) {
        String path = target.getQualifiedName().toString().replace('.', '/') + "/package-info.java";
        URI source = sourceFromJavac(target);
        if (source == null) {
            source = resource(StandardLocation.SOURCE_PATH, path);
        }
        return source != null ? source : sourceNearOutput(target, path);
    }

    private @Nullable URI sourceFromJavac(PackageElement target) {
        try {
            TreePath path = Trees.instance(processingEnv).getPath(target);
            return path == null
                    ? null
                    : path.getCompilationUnit().getSourceFile().toUri();
        } catch (IllegalArgumentException | LinkageError notJavac) {
            return null;
        }
    }

    private @Nullable URI sourceNearOutput(PackageElement target, String path) {
        try {
            // The file is never opened, so it never comes to exist. Only its address is of use.
            FileObject probe = processingEnv
                    .getFiler()
                    .createResource(StandardLocation.CLASS_OUTPUT, "", target.getQualifiedName() + ".probe", target);
            return DocumentFinder.sourceNear(probe.toUri(), path);
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException unknown) {
            return null;
        }
    }

    private @Nullable URI onClassPath(String name) {
        for (StandardLocation location : List.of(StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH)) {
            URI found = resource(location, name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable URI resource(StandardLocation location, String name) {
        try {
            FileObject file = processingEnv.getFiler().getResource(location, "", name);
            file.openInputStream().close();
            return file.toUri();
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException absent) {
            return null;
        }
    }
}
