package dev.stubwright.conformance;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one build or call went; {@code failure} is null if it passed. */
public record Outcome(String name, @Nullable String failure) {
    static Outcome of(String name, Runnable check) {
        try {
            check.run();
            return new Outcome(name, null);
        } catch (Mismatch e) {
            return new Outcome(name, e.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            return new Outcome(name, trace.toString().lines().limit(12).collect(Collectors.joining("\n")));
        }
    }

    /** Prints the failures and the totals, and returns the exit status. Nothing to run is a failure too. */
    public static int summarize(List<Outcome> outcomes) {
        List<Outcome> failed =
                outcomes.stream().filter(outcome -> outcome.failure != null).toList();
        failed.forEach(outcome -> System.out.println("FAILED " + outcome.name + ": " + outcome.failure));
        System.out.println((outcomes.size() - failed.size()) + " passed, " + failed.size() + " failed");
        return failed.isEmpty() && !outcomes.isEmpty() ? 0 : 1;
    }
}
