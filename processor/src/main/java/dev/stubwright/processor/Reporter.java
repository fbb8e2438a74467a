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
        if (environment.getClass().getName().startsWith(ECLIPSE) && hold(new Held(kind, text), target)) {
            return;
        }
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

    private boolean hold(Held message, PackageElement target) {
        String name = target.getQualifiedName() + "." + HOLDER;
        if (!held.containsKey(name)) {
            try (Writer out =
                    environment.getFiler().createSourceFile(name, target).openWriter()) {
                out.write("""
                        package %s;

                        /** Carries Stubwright's messages. After mending the description, save package-info.java. */
                        @dev.stubwright.support.Generated
                        final class %s {}
                        """.formatted(target.getQualifiedName(), HOLDER));
            } catch (IOException e) {
                return false;
            }
        }
        return held.computeIfAbsent(name, any -> new ArrayList<>()).add(message);
    }
}
