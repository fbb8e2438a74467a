package dev.stubwright.processor.load;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.SourcePlace;
import org.jspecify.annotations.Nullable;

/** Why a file gave no tree. It is reported only if something needs that file. */
public final class LoadException extends Exception {
    private static final long serialVersionUID = 1;

    private final Rule rule;
    private final transient @Nullable SourcePlace place;

    public LoadException(Rule rule, @Nullable SourcePlace place, String message) {
        super(message, null, false, false);
        this.rule = rule;
        this.place = place;
    }

    public Rule rule() {
        return rule;
    }

    /** Where in the file the fault is; null if the file was never read. */
    public @Nullable SourcePlace place() {
        return place;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    public void reportTo(Diagnostics diagnostics) {
        diagnostics.report(rule, place, getMessage());
    }
}
