package dev.stubwright.document;

import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.SourcePlace;
import java.util.Optional;

/** One fault or doubt in a description. Immutable: a later edit of the document does not change it. */
public final class Finding {
    private final Rule rule;
    private final Severity severity;
    private final String message;
    private final String pointer;
    private final Optional<Position> position;

    Finding(Diagnostic diagnostic) {
        SourcePlace place = diagnostic.place();
        this.rule = diagnostic.rule();
        this.severity = diagnostic.isError() ? Severity.ERROR : Severity.WARNING;
        this.message = diagnostic.message();
        this.pointer = place == null ? "" : place.pointer();
        this.position = Position.of(place);
    }

    /** The rule's id, such as {@code duplicate-operation-id}; builds and the command line use the same ids. */
    public String rule() {
        return rule.id();
    }

    /** {@link Severity#ERROR} or {@link Severity#WARNING}. */
    public Severity severity() {
        return severity;
    }

    /** What is wrong. The wording may change between releases; the rule's id does not. */
    public String message() {
        return message;
    }

    /** What to do about it. */
    public String advice() {
        return rule.advice();
    }

    /** The JSON Pointer of the element at fault, within its file; empty for the root or the file as a whole. */
    public String pointer() {
        return pointer;
    }

    /** Where it was written; empty for an element that a program added, or a file that could not be read. */
    public Optional<Position> position() {
        return position;
    }

    /** Returns one line with the place, the message and the rule's id. */
    @Override
    public String toString() {
        String place = position.map(Position::toString).orElse(pointer.isEmpty() ? "" : "#" + pointer);
        return (place.isEmpty() ? "" : place + ": ") + message + " [" + rule() + "]";
    }
}
