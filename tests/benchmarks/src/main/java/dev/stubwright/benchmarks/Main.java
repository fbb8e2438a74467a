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
    private static final List<String> GROUPS = List.of("builds", "scale", "start", "data", "calls", "jars");

    private Main() {}

    public static void main(String[] args) throws Exception {
        if (!GROUPS.containsAll(List.of(args))) {
            System.err.println("The groups are " + GROUPS);
            System.exit(2);
        }
        Builds builds = new Builds(
                Files.createDirectories(Path.of("tests/benchmarks/target/runs").toAbsolutePath()));
        Table.head();
        for (String group : args.length == 0 ? GROUPS : List.of(args)) {
            switch (group) {
                case "builds" -> builds.compare();
                case "scale" -> builds.scale();
                case "start" -> ColdStart.compare(builds);
                case "data" -> data();
                case "calls" -> calls();
                default ->
                    Table.less(
                            "Jars on the class path",
                            "MB",
                            megabytes(Inputs.runtimeJars()),
                            megabytes(Inputs.text("peer-run.txt")),
                            megabytes(Inputs.text("peer-run.txt")) / 1.1);
            }
        }
    }

    private static void data() throws RunnerException {
        ToDoubleFunction<String> rate = perSecond(DataBenchmarks.class, 1, 5, "-Dinputs=" + Inputs.path(""));
        for (Goal goal : List.of(
                new Goal("Read 30 pull requests", "read", 3.5),
                new Goal("The same, and call every accessor", "access", 1.5),
                new Goal("Write them", "write", 1.2),
                new Goal("Read 1,000 `oneOf` values with no discriminator", "unions", 5))) {
            Table.less(
                    goal.measure,
                    "ms",
                    1000 / rate.applyAsDouble(goal.method + "Ours"),
                    1000 / rate.applyAsDouble(goal.method + "Peers"),
                    goal.ratio);
        }
    }

    private record Goal(String measure, String method, double ratio) {}

    /** With both cores busy calling, the JIT compiler needs about half a minute before the rate settles. */
    private static void calls() throws IOException, RunnerException {
        try (CannedServer server = new CannedServer("{\"x\":1,\"y\":2}")) {
            for (int threads : new int[] {1, 16}) {
                ToDoubleFunction<String> rate =
                        perSecond(CallBenchmarks.class, threads, 35, "-Dserver=" + server.url());
                String measure = "Small calls from " + (threads == 1 ? "one thread" : threads + " threads");
                Table.more(measure, "/s", rate.applyAsDouble("callOurs"), rate.applyAsDouble("callPeers"), 1);
                Table.more(
                        "The same, against a bare `HttpClient`",
                        "/s",
                        rate.applyAsDouble("callOurs"),
                        rate.applyAsDouble("callBare"),
                        0.9);
            }
        }
    }

    /** The mean of two forks, each of which is measured for five seconds. */
    private static ToDoubleFunction<String> perSecond(
            Class<?> benchmarks, int threads, int warmUpSeconds, String property) throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
                        .mode(Mode.Throughput)
                        .threads(threads)
                        .forks(2)
                        .jvmArgs(property)
                        .warmupIterations(warmUpSeconds)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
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
