package dev.stubwright.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command behind {@code scripts/corpus}. It prints a line of figures for each description as it goes. */
public final class CorpusMain {
    private CorpusMain() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isRegularFile(Path.of(args[0]))) {
            System.err.println("Usage: scripts/corpus LIST");
            System.exit(2);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            if (!line.isBlank()) {
                Outcome outcome =
                        Outcome.of(line, () -> System.out.println(line + ": " + Survey.of(Path.of(line.strip()))));
                if (outcome.failure() != null) {
                    System.out.println(line + ": failed: "
                            + outcome.failure().lines().findFirst().orElse(""));
                }
                outcomes.add(outcome);
            }
        }
        System.exit(Outcome.summarize(outcomes));
    }
}
