package dev.stubwright.processor;

import dev.stubwright.OpenApiClient;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;

/**
 * Prints messages at the annotation. The compiler inside Eclipse and VS Code drops a message about a package, so there
 * a small class is generated, and the messages are printed at it in the next round.
 */
final class Reporter {
    private static final String ECLIPSE = "org.eclipse.jdt.internal.apt.pluggable.";
    private static final String HOLDER = "_DescriptionProblems";

    private record Held(Kind kind, String text) {}

    private final ProcessingEnvironment environment;
    private final Map<String, List<Held>> held = new LinkedHashMap<>();

    Reporter(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    void print(Kind kind, String text, PackageElement target) {
        if (inEclipse()) {
            messagesOf(target).add(new Held(kind, text));
        } else {
            printAtAnnotation(kind, text, target);
        }
    }

    private void printAtAnnotation(Kind kind, String text, PackageElement target) {
        AnnotationMirror annotation = target.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().toString().equals(OpenApiClient.class.getName()))
                .findFirst()
                .orElse(null);
        environment.getMessager().printMessage(kind, text, target, annotation);
    }

    /** Prints what waited for one of a round's new classes. */
    void printHeld(Iterable<? extends Element> roots) {
        if (held.isEmpty()) {
            return;
        }
        for (TypeElement type : ElementFilter.typesIn(roots)) {
            held.getOrDefault(type.getQualifiedName().toString(), List.of())
                    .forEach(message -> environment.getMessager().printMessage(message.kind, message.text, type));
        }
    }

    /**
     * Ends a package's messages. Eclipse never deletes the class, and looks at it only if its text has changed. So it
     * is written even when all is well, with a text that follows the messages.
     */
    void finish(PackageElement target) {
        if (!inEclipse()) {
            return;
        }
        List<Held> messages = messagesOf(target);
        try (Writer out = environment
                .getFiler()
                .createSourceFile(holderOf(target), target)
                .openWriter()) {
            out.write("""
                    package %s;

                    /** Carries Stubwright's messages. After mending the description, save package-info.java. */
                    @dev.stubwright.support.Generated
                    final class %s {} // %x
                    """.formatted(
                    target.getQualifiedName(), HOLDER, messages.toString().hashCode()));
        } catch (IOException e) {
            messages.forEach(message -> printAtAnnotation(message.kind, message.text, target));
        }
    }

    private List<Held> messagesOf(PackageElement target) {
        return held.computeIfAbsent(holderOf(target), any -> new ArrayList<>());
    }

    private static String holderOf(PackageElement target) {
        return target.getQualifiedName() + "." + HOLDER;
    }

    private boolean inEclipse() {
        return environment.getClass().getName().startsWith(ECLIPSE);
    }
}
