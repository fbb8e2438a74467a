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
        boolean named = args.length == 3 && args[0].equals("--edition") && args[1].matches("\\d");
        if ((args.length != 1 && !named) || !Files.isRegularFile(Path.of(args[args.length - 1]))) {
            System.err.println("Usage: scripts/corpus [--edition NUMBER] LIST");
            System.exit(2);
        }
        int edition = named ? Integer.parseInt(args[1]) : 1;
        List<Outcome> outcomes = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(args[args.length - 1]))) {
            if (!line.isBlank()) {
                Outcome outcome = Outcome.of(
                        line, () -> System.out.println(line + ": " + Survey.of(Path.of(line.strip()), edition)));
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
