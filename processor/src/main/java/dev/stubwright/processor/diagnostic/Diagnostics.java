package dev.stubwright.processor.diagnostic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the findings of one run, so that all of them are reported together. Not thread-safe. */
public final class Diagnostics {
    private static final int WARNINGS_IN_FULL = 3;
    private static final int ERRORS_IN_FULL = 10;
    private static final int ERROR_HEADLINES = 100;

    /** What to print, with the severity to print it at. */
    public record Message(DiagnosticLevel severity, String text) {}

    private record Identity(Rule rule, String location, String message) {}

    private final Map<Rule, DiagnosticLevel> severities = new EnumMap<>(Rule.class);
    private final Map<Identity, Diagnostic> found = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private boolean errors;

    /** A collector for a build, with each rule's default severity. */
    public Diagnostics() {
        for (Rule rule : Rule.values()) {
            severities.put(rule, rule.buildSeverity());
        }
    }

    /** A collector for a build. An id that is unknown, or that cannot be ignored, is itself reported. */
    public static Diagnostics forBuild(Collection<String> ignore, Collection<String> failOn) {
        Diagnostics diagnostics = new Diagnostics();
        diagnostics.configure(ignore, failOn);
        return diagnostics;
    }

    /** A collector that holds a description to the standard. */
    public static Diagnostics forCheck() {
        Diagnostics diagnostics = new Diagnostics();
        for (Rule rule : Rule.values()) {
            diagnostics.setSeverity(rule, rule.checkSeverity());
        }
        return diagnostics;
    }

    /** Silences some rules and raises others to errors, by id. */
    public void configure(Collection<String> ignore, Collection<String> failOn) {
        ignore.forEach(id -> configure("ignore", id, DiagnosticLevel.IGNORE));
        failOn.forEach(id -> configure("failOn", id, DiagnosticLevel.ERROR));
    }

    private void configure(String option, String id, DiagnosticLevel severity) {
        Rule rule = Rule.byId(id);
        if (rule == null) {
            report(
                    Rule.INVALID_OPTION,
                    option + " names the unknown rule '" + id + "'." + Spelling.hint(id, Rule.ids()));
        } else if (rule.fatal() && severity != DiagnosticLevel.ERROR) {
            report(Rule.INVALID_OPTION, "The rule '" + id + "' cannot be ignored: it leaves nothing to work from.");
        } else {
            setSeverity(rule, severity);
        }
    }

    /** Holds for findings that are reported from now on. */
    public void setSeverity(Rule rule, DiagnosticLevel severity) {
        severities.put(rule, severity);
    }

    /** Whether findings of this rule are kept, and so worth looking for. */
    public boolean wants(Rule rule) {
        return severities.get(rule) != DiagnosticLevel.IGNORE;
    }

    /** Reports a finding that has no place in a file. */
    public void report(Rule rule, String message) {
        report(rule, null, message);
    }

    /** Reports a finding, unless the same one has been reported at the same place. */
    public void report(Rule rule, @Nullable SourcePlace place, String message) {
        DiagnosticLevel severity = requireNonNull(severities.get(rule));
        if (severity == DiagnosticLevel.IGNORE) {
            return;
        }
        errors |= severity == DiagnosticLevel.ERROR;
        String location = place == null ? "" : place.line() == 0 ? place.pointer() : place.location();
        found.putIfAbsent(new Identity(rule, location, message), new Diagnostic(rule, severity, place, message));
    }

    /** Tells the user of something that is no fault, and so has no rule. */
    public void note(String text) {
        notes.add(text);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public boolean hasErrors() {
        return errors;
    }

    /** Every finding, in the order reported. */
    public List<Diagnostic> all() {
        return List.copyOf(found.values());
    }

    /** The findings as text, rule by rule, with repeats folded so that a big description prints a few lines. */
    public List<Message> messages() {
        Map<Rule, List<Diagnostic>> byRule = new LinkedHashMap<>();
        for (Diagnostic diagnostic : found.values()) {
            byRule.computeIfAbsent(diagnostic.rule(), rule -> new ArrayList<>()).add(diagnostic);
        }
        List<Message> messages = new ArrayList<>();
        byRule.values().forEach(repeats -> fold(repeats, messages));
        return messages;
    }

    private static void fold(List<Diagnostic> repeats, List<Message> messages) {
        Diagnostic first = repeats.get(0);
        int inFull = first.isError() ? ERRORS_IN_FULL : WARNINGS_IN_FULL;
        // Each error has to be mended, so errors keep a line of their own for longer.
        int shown = Math.min(repeats.size(), first.isError() ? ERROR_HEADLINES : inFull);
        for (int i = 0; i < shown; i++) {
            Diagnostic next = repeats.get(i);
            messages.add(new Message(next.severity(), i < inFull ? next.render() : next.headline()));
        }
        if (shown < repeats.size()) {
            messages.add(new Message(
                    first.severity(),
                    "... and " + (repeats.size() - shown) + " more of ["
                            + first.rule().id() + "]"));
        }
    }
}
