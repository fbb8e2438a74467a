package dev.stubwright.release;

import dev.stubwright.ClientBuilder;
import dev.stubwright.conformance.Build;
import dev.stubwright.conformance.Case;
import dev.stubwright.conformance.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs clients and programs that the release compiled, untouched, on today's runtime. */
final class ReleasedPrograms {
    /** None of these holds the runtime. The last has the tests' loopback server. */
    private static final List<String> CLASS_PATH = List.of(
            "examples/petstore/target/classes",
            "examples/petstore/target/test-classes",
            "conformance/target/test-classes",
            "reliability/target/test-classes",
            "runtime/target/stubwright-runtime-0.1.0-tests.jar");

    private ReleasedPrograms() {}

    static List<Outcome> check(Release release) throws IOException {
        List<Outcome> outcomes = tests(release);
        for (Path folder : release.cases()) {
            Case each = new Case(folder);
            ClassLoader client = onTodaysRuntime(List.of(compiled(release, folder, each.description())));
            outcomes.addAll(each.runOn(description -> builder(client)));
        }
        Set<String> corrected = new TreeSet<>(Release.list("corrected.txt"));
        Set<String> stale = new TreeSet<>(corrected);
        outcomes.stream().filter(outcome -> outcome.failure() != null).forEach(outcome -> stale.remove(outcome.name()));
        outcomes.removeIf(outcome -> corrected.contains(outcome.name()));
        outcomes.add(Release.none("corrected.txt", "lines name nothing that fails:", stale, 1000));
        return outcomes;
    }

    private static List<Outcome> tests(Release release) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        ClassLoader programs =
                onTodaysRuntime(CLASS_PATH.stream().map(release::path).toList());
        Thread.currentThread().setContextClassLoader(programs);
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
        Release.list("programs.txt").forEach(name -> request.selectors(DiscoverySelectors.selectClass(programs, name)));
        LauncherFactory.create().execute(request.build(), new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest() || result.getThrowable().isPresent()) {
                    outcomes.add(new Outcome(
                            nameOf(test),
                            result.getThrowable().map(ReleasedPrograms::told).orElse(null)));
                }
            }
        });
        return outcomes;
    }

    private static String nameOf(TestIdentifier test) {
        return test.getSource().orElse(null) instanceof MethodSource method
                ? method.getClassName() + "." + method.getMethodName()
                : test.getDisplayName();
    }

    private static String told(Throwable failure) {
        return failure + " "
                + Stream.of(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().matches("(dev\\.stubwright|com\\.example).*"))
                        .limit(2)
                        .toList();
    }

    private static Path compiled(Release release, Path folder, Path description) throws IOException {
        Path classes = release.path("clients").resolve(folder.getFileName());
        Path finished = classes.resolve("finished");
        if (!Files.exists(finished)) {
            for (Map.Entry<String, byte[]> file :
                    release.toolchain().compile(description).entrySet()) {
                Path path = classes.resolve(file.getKey());
                Files.createDirectories(Objects.requireNonNull(path.getParent()));
                Files.write(path, file.getValue());
            }
            Files.writeString(finished, "");
        }
        return classes;
    }

    private static ClassLoader onTodaysRuntime(List<Path> classPath) {
        return Release.loader(classPath, ReleasedPrograms.class.getClassLoader());
    }

    private static ClientBuilder<?, ?> builder(ClassLoader client) {
        try {
            return (ClientBuilder<?, ?>) client.loadClass(Build.PACKAGE + ".GeneratedClient")
                    .getMethod("builder")
                    .invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
