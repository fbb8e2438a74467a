package dev.stubwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** From a description to class files, in fresh JVMs with their default options. */
final class Builds {
    private static final int RUNS = 3;

    private final Path work;

    Builds(Path work) {
        this.work = work;
    }

    void compare() throws IOException, InterruptedException {
        Path kubernetes = Inputs.path("kubernetes.json");
        List<Cost> costs =
                alternating(() -> ours(kubernetes, ""), () -> peers(kubernetes).orThrow(log()));
        Table.less("Build Kubernetes", "s", costs.get(0).seconds(), costs.get(1).seconds(), 3);
        Table.less(
                "Build Kubernetes, peak memory",
                "MB",
                costs.get(0).megabytes(),
                costs.get(1).megabytes(),
                2);
        Table.less("Source for Kubernetes", "MB", sourceSize(classes()), sourceSize(work.resolve("peer/src/main")), 4);

        Path alertmanager = Inputs.path("alertmanager.json");
        costs = alternating(
                () -> ours(alertmanager, ""), () -> peers(alertmanager).orThrow(log()));
        Table.less(
                "Build Alertmanager", "s", costs.get(0).seconds(), costs.get(1).seconds(), 2);

        Path github = Inputs.path("github.json");
        costs = alternating(
                () -> ours(github, "", "-J-Xmx2g"), () -> peers(github), () -> ours(github, ", tags = \"pulls\""));
        String outcome = costs.get(1).succeeded() ? "" : ", against the peer's time to its errors";
        Table.less(
                "Build GitHub in a 2 GB heap" + outcome,
                "s",
                costs.get(0).seconds(),
                costs.get(1).seconds(),
                2);
        Table.less(
                "Build GitHub's `pulls`, against our whole",
                "s",
                costs.get(2).seconds(),
                costs.get(0).seconds(),
                4);
    }

    void scale() throws IOException, InterruptedException {
        Path small = Files.writeString(work.resolve("small.yaml"), chain(300));
        Path large = Files.writeString(work.resolve("large.yaml"), chain(3000));
        List<Cost> costs = alternating(() -> ours(large, ""), () -> ours(small, ""));
        Table.less(
                "Build 3,000 schemas and operations, against our 300",
                "s",
                costs.get(0).seconds(),
                costs.get(1).seconds(),
                1 / 12.0);
        Table.less(
                "The same, peak memory",
                "MB",
                costs.get(0).megabytes(),
                costs.get(1).megabytes(),
                1 / 12.0);
    }

    /** A ring of schemas, each with an operation. */
    private static String chain(int count) {
        StringBuilder paths = new StringBuilder("openapi: 3.0.3\ninfo: {title: Ring, version: '1'}\npaths:\n");
        StringBuilder schemas = new StringBuilder("components:\n schemas:\n");
        for (int i = 0; i < count; i++) {
            String next = "{$ref: '#/components/schemas/Thing" + (i + 1) % count + "'}";
            paths.append(" /things")
                    .append(i)
                    .append(": {get: {tags: [t")
                    .append(i / 20)
                    .append("], responses: {200: {description: ok, content: {application/json: {schema: ")
                    .append(next)
                    .append("}}}}}}\n");
            schemas.append("  Thing")
                    .append(i)
                    .append(
                            ": {properties: {id: {type: integer}, name: {type: string}, state: {enum: [new, old]}, next: ")
                    .append(next)
                    .append("}}\n");
        }
        return paths.append(schemas).toString();
    }

    interface Run {
        Cost run() throws IOException, InterruptedException;
    }

    private static List<Cost> alternating(Run... sides) throws IOException, InterruptedException {
        return medians(RUNS, sides);
    }

    /** The sides take turns, so that a slow spell of the machine falls on all of them. */
    static List<Cost> medians(int runs, Run... sides) throws IOException, InterruptedException {
        List<List<Cost>> costs =
                Stream.<List<Cost>>generate(ArrayList::new).limit(sides.length).toList();
        for (int i = 0; i < runs * sides.length; i++) {
            costs.get(i % sides.length).add(sides[i % sides.length].run());
        }
        return costs.stream().map(Cost::median).toList();
    }

    Path classes() {
        return work.resolve("ours");
    }

    Path log() {
        return work.resolve("log.txt");
    }

    Cost ours(Path description, String attributes, String... options) throws IOException, InterruptedException {
        Path source = Files.writeString(
                work.resolve("package-info.java"),
                "@dev.stubwright.OpenApiClient(value = \"" + description + "\"" + attributes
                        + ") package dev.stubwright.benchmarks.github;");
        List<String> command = new ArrayList<>(List.of(
                "javac",
                "-processorpath",
                Inputs.processorJar(),
                "-cp",
                Inputs.runtimeJars(),
                "-d",
                emptied(classes()).toString(),
                source.toString()));
        command.addAll(List.of(options));
        return Cost.of(log(), command).orThrow(log());
    }

    private Cost peers(Path description) throws IOException, InterruptedException {
        Path out = emptied(work.resolve("peer"));
        Cost generating = Cost.of(
                        log(),
                        List.of(
                                "java",
                                "-jar",
                                Inputs.path("openapi-generator-cli.jar").toString(),
                                "generate",
                                "-g",
                                "java",
                                "--library",
                                "native",
                                "--skip-validate-spec",
                                "-i",
                                description.toString(),
                                "-o",
                                out.toString(),
                                "--global-property",
                                "apiTests=false,modelTests=false,apiDocs=false,modelDocs=false"))
                .orThrow(log());
        Path sources = Files.write(
                out.resolve("sources.txt"),
                sourcesIn(out.resolve("src/main")).stream().map(Path::toString).toList());
        return generating.then(Cost.of(
                log(),
                List.of(
                        "javac",
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        Inputs.text("peer-compile.txt"),
                        "-d",
                        out.resolve("classes").toString(),
                        "@" + sources)));
    }

    private static double sourceSize(Path root) throws IOException {
        return sourcesIn(root).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                / 1e6;
    }

    private static List<Path> sourcesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static Path emptied(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        return Files.createDirectories(folder);
    }
}
