package dev.stubwright.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the named groups of measures, or all of them. */
public final class Main {
    private static final List<String> GROUPS =
            List.of("builds", "github", "scale", "start", "data", "heap", "calls", "jars");

    private Main() {}

    public static void main(String[] args) throws Exception {
        if (!GROUPS.containsAll(List.of(args))) {
            System.err.println("The groups are " + GROUPS);
            System.exit(2);
        }
        Path work =
                Files.createDirectories(Path.of("tests/benchmarks/target/runs").toAbsolutePath());
        Builds builds = new Builds(work);
        Table.head();
        for (String group : args.length == 0 ? GROUPS : List.of(args)) {
            switch (group) {
                case "builds" -> builds.compare();
                case "github" -> builds.github();
                case "scale" -> builds.scale();
                case "start" -> ColdStart.compare(work);
                case "data" -> data();
                case "heap" -> KeptHeap.compare();
                case "calls" -> calls(work);
                default ->
                    Table.less(
                            "Jars on the class path",
                            "MB",
                            megabytes(Inputs.runtimeJars()),
                            megabytes(Inputs.text("peer-run.txt")));
            }
        }
    }

    private static void data() throws RunnerException {
        ToDoubleFunction<String> rate = perSecond(DataBenchmarks.class, 1, 5, List.of("-Dinputs=" + Inputs.path("")));
        for (Measure measure : List.of(
                new Measure("Read 30 pull requests, and call every accessor", "access"),
                new Measure("Write them", "write"),
                new Measure("Read 1,000 `oneOf` values with no discriminator", "unions"))) {
            Table.less(
                    measure.title,
                    "ms",
                    1000 / rate.applyAsDouble(measure.method + "Ours"),
                    1000 / rate.applyAsDouble(measure.method + "Peers"));
        }
    }

    private record Measure(String title, String method) {}

    /** With both cores busy calling, the JIT compiler needs about half a minute before the rate settles. */
    private static void calls(Path work) throws IOException, InterruptedException, RunnerException {
        try (TlsServer server =
                new TlsServer(work, Files.writeString(work.resolve("point.json"), "{\"x\":1,\"y\":2}"))) {
            for (int threads : new int[] {1, 16}) {
                ToDoubleFunction<String> rate = perSecond(CallBenchmarks.class, threads, 30, server.properties());
                String from = "Small calls from " + (threads == 1 ? "one thread" : threads + " threads");
                for (Measure measure : List.of(
                        new Measure(", against `native`", "jdkPeers"),
                        new Measure(", against a bare JDK client", "jdkBare"),
                        new Measure(" on OkHttp, against `okhttp-gson`", "okHttpPeers"),
                        new Measure(" on OkHttp, against bare OkHttp", "okHttpBare"))) {
                    Table.more(
                            from + measure.title,
                            "/s",
                            rate.applyAsDouble(measure.method.replaceFirst("Peers|Bare", "Ours")),
                            rate.applyAsDouble(measure.method));
                }
            }
        }
    }

    /** The mean of eight seconds in a fork of its own. */
    private static ToDoubleFunction<String> perSecond(
            Class<?> benchmarks, int threads, int warmUpSeconds, List<String> properties) throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
                        .mode(Mode.Throughput)
                        .threads(threads)
                        .forks(1)
                        .jvmArgs(properties.toArray(String[]::new))
                        .warmupIterations(warmUpSeconds)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(8)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .output("tests/benchmarks/target/runs/" + benchmarks.getSimpleName() + threads + ".txt")
                        .build())
                .run();
        return method -> results.stream()
                .filter(result -> result.getPrimaryResult().getLabel().equals(method))
                .findFirst()
                .orElseThrow()
                .getPrimaryResult()
                .getScore();
    }

    private static double megabytes(String classPath) {
        return Stream.of(classPath.split(":", -1))
                        .mapToLong(jar -> new File(jar).length())
                        .sum()
                / 1e6;
    }
}
