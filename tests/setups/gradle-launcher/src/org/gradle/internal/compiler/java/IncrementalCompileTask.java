package org.gradle.internal.compiler.java;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.File;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler.CompilationTask;

/** Stands in for a class that the API jar lacks: tells Gradle which classes each source gave. Ignores constants. */
public class IncrementalCompileTask implements CompilationTask {
    private final JavacTask javac;
    private final Runnable report;

    public IncrementalCompileTask(
            CompilationTask task,
            Function<File, Optional<String>> relative,
            Consumer<String> backup,
            Consumer<Map<String, Set<String>>> sink,
            BiConsumer<String, String> publicConstants,
            BiConsumer<String, String> privateConstants) {
        Map<String, Set<String>> classes = new HashMap<>();
        javac = (JavacTask) task;
        report = () -> sink.accept(classes);
        javac.addTaskListener(new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                if (event.getKind() != TaskEvent.Kind.GENERATE && event.getKind() != TaskEvent.Kind.ANALYZE) {
                    return;
                }
                relative.apply(new File(event.getSourceFile().getName())).ifPresent(source -> {
                    String name = source.endsWith("package-info.java")
                            ? source.replace(".java", "").replace('/', '.')
                            : javac.getElements()
                                    .getBinaryName(event.getTypeElement())
                                    .toString();
                    if (classes.computeIfAbsent(source, any -> new TreeSet<>()).add(name)) {
                        backup.accept(name);
                    }
                });
            }
        });
    }

    @Override
    public void addModules(Iterable<String> names) {
        javac.addModules(names);
    }

    @Override
    public void setProcessors(Iterable<? extends Processor> all) {
        javac.setProcessors(all);
    }

    @Override
    public void setLocale(Locale locale) {
        javac.setLocale(locale);
    }

    @Override
    public Boolean call() {
        try {
            return javac.call();
        } finally {
            report.run();
        }
    }
}
