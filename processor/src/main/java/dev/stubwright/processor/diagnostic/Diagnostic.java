package dev.stubwright.processor.diagnostic;

import org.jspecify.annotations.Nullable;

/** One finding. It has no place if it concerns an option, or a file that could not be read at all. */
public record Diagnostic(
        Rule rule, DiagnosticLevel severity, @Nullable SourcePlace place, String message) {
    public boolean isError() {
        return severity == DiagnosticLevel.ERROR;
    }

    /** The text for a console: place, cause and rule id, then the pointer, the source line and the advice. */
    public String render() {
        StringBuilder text = new StringBuilder(headline());
        if (place != null) {
            if (!place.pointer().isEmpty()) {
                text.append("\n  at ").append(printable(place.pointer()));
            }
            for (String line : place.excerpt()) {
                text.append("\n  | ").append(printable(line));
            }
        }
        return text.append("\n  ").append(rule.advice()).toString();
    }

    /** The first line of {@link #render}. */
    public String headline() {
        return printable((place == null ? "" : place.location() + ": ") + message) + " [" + rule.id() + "]";
    }

    /** Text from a description must not steer the terminal that shows it. */
    private static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            clean.append(Character.isISOControl(c) && c != '\n' ? ' ' : c);
        }
        return clean.toString();
    }
}
