package dev.stubwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** From a description to class files, in fresh JVMs with their default options. */
final class Builds {
    private static final int RUNS = 3;

    private final Path work;

    Builds(Path work) {
        this.work = work;
    }

    void compare() throws IOException, InterruptedException {
        for (String name : List.of("Alertmanager", "Kubernetes", "Stripe")) {
            Path description = Inputs.path(name.toLowerCase(Locale.ROOT) + ".json");
            List<Cost> costs = alternating(() -> ours(description, ""), () -> peers(description));
            if (costs.get(1).succeeded()) {
                Table.less(
                        "Build " + name,
                        "s",
                        costs.get(0).seconds(),
                        costs.get(1).seconds());
                Table.less(
                        "The same, peak memory",
                        "MB",
                        costs.get(0).megabytes(),
                        costs.get(1).megabytes());
                Table.less("The same, source", "MB", sourceSize(classes()), sourceSize(work.resolve("peer/src/main")));
            } else {
                Table.alone("Build " + name, "s", costs.get(0).seconds(), "The peer's build fails");
            }
        }
    }

    /** The peer's build of GitHub fails, so ours is held against the last release's. */
    void github() throws IOException, InterruptedException {
        Path github = Inputs.path("github.json");
        List<Cost> costs = alternating(
                () -> ours(github, ""),
                () -> compiled(Inputs.path("released-processor.jar").toString(), github, ""),
                () -> ours(github, ", tags = \"pulls\""));
        Table.less(
                "Build GitHub, against 0.1.0",
                "s",
                costs.get(0).seconds(),
                costs.get(1).seconds());
        Table.less(
                "Build GitHub's `pulls`, against our whole",
                "s",
                costs.get(2).seconds(),
                costs.get(0).seconds());
    }

    void scale() throws IOException, InterruptedException {
        Path small = Files.writeString(work.resolve("small.yaml"), chain(300));
        Path large = Files.writeString(work.resolve("large.yaml"), chain(3000));
        List<Cost> costs = alternating(() -> ours(large, ""), () -> ours(small, ""));
        Table.less(
                "Build 3,000 schemas and operations, against our 300",
                "s",
                costs.get(0).seconds(),
                costs.get(1).seconds());
        Table.less(
                "The same, peak memory",
                "MB",
                costs.get(0).megabytes(),
                costs.get(1).megabytes());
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

    private Path classes() {
        return work.resolve("ours");
    }

    private Path log() {
        return work.resolve("log.txt");
    }

    private Cost ours(Path description, String attributes) throws IOException, InterruptedException {
        return compiled(Inputs.processorJar(), description, ", edition = 2" + attributes);
    }

    private Cost compiled(String processor, Path description, String attributes)
            throws IOException, InterruptedException {
        Path source = Files.writeString(
                work.resolve("package-info.java"),
                "@dev.stubwright.OpenApiClient(value = \"" + description + "\"" + attributes
                        + ") package dev.stubwright.benchmarks.github;");
        List<String> command = List.of(
                "javac",
                "-processorpath",
                processor,
                "-cp",
                Inputs.runtimeJars(),
                "-d",
                emptied(classes()).toString(),
                source.toString());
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
