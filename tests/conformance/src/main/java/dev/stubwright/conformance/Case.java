package dev.stubwright.conformance;

import dev.stubwright.ClientBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder with a description and a {@code case.json}. */
public final class Case {
    private final Path folder;
    private final String name;
    private Fields fields = Fields.of(null, "");
    private @Nullable Build build;

    public Case(Path folder) {
        this.folder = folder;
        this.name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    public static List<Path> foldersIn(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> Files.isRegularFile(path.resolve("case.json")))
                    .sorted()
                    .toList();
        }
    }

    /** The build's outcome, then each call's on the generated client. */
    public List<Outcome> run() {
        List<Outcome> outcomes = new ArrayList<>(List.of(Outcome.of(name + ": build", this::build)));
        outcomes.addAll(calls(() -> {
            if (build == null || !build.errors().isEmpty()) {
                throw new Mismatch("there is no client");
            }
            return build.clientBuilder();
        }));
        return outcomes;
    }

    /** Each call's outcome on a client that is made from the description in another way. */
    public List<Outcome> runOn(Function<Path, ClientBuilder<?, ?>> clients) {
        read();
        return calls(() -> clients.apply(spec()));
    }

    /** The description's first file. */
    public Path description() {
        read();
        return spec();
    }

    /** Whether the case is about a description that gives no client. */
    public boolean expectsAnError() {
        read();
        return Fields.map(fields.get("build")).containsKey("error");
    }

    private List<Outcome> calls(Supplier<ClientBuilder<?, ?>> clients) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Object call : fields.list("calls")) {
            Object label = Fields.map(call).getOrDefault("name", "call " + (outcomes.size() + 1));
            outcomes.add(Outcome.of(name + ": " + label, () -> new CaseCall(call).check(clients.get())));
        }
        return outcomes;
    }

    private void read() {
        try {
            fields = Fields.of(
                    Json.parse(Files.readString(folder.resolve("case.json"))), "about spec edition build calls");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path spec() {
        return folder.resolve(fields.has("spec") ? fields.text("spec") : "openapi.yaml");
    }

    private void build() {
        read();
        Fields expected = Fields.of(fields.get("build"), "error warning");
        Build result = Build.of(spec(), fields.has("edition") ? ", edition = " + fields.get("edition") : "", Map.of());
        build = result;
        if (expected.has("error")) {
            if (result.errors().isEmpty()) {
                throw Mismatch.of("the build", "an error that holds " + expected.list("error"), "it compiles");
            }
            Mismatch.requireMentions("the errors", expected.list("error"), String.join("\n", result.errors()));
            return;
        }
        if (!result.faults().isEmpty()) {
            throw Mismatch.of("the build", "it compiles cleanly", String.join("\n", result.faults()));
        }
        if (expected.has("warning") && result.warnings().isEmpty()) {
            throw Mismatch.of("the build", "a warning that holds " + expected.list("warning"), "no warning");
        }
        Mismatch.requireMentions("the warnings", expected.list("warning"), String.join("\n", result.warnings()));
    }
}
