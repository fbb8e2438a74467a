package dev.stubwright.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command behind {@code scripts/cases}. */
public final class CasesMain {
    private CasesMain() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isDirectory(Path.of(args[0]))) {
            System.err.println("Usage: scripts/cases DIR");
            System.exit(2);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Path folder : Case.foldersIn(Path.of(args[0]))) {
            outcomes.addAll(new Case(folder).run());
        }
        System.exit(Outcome.summarize(outcomes));
    }
}
