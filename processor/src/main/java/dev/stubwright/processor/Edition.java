package dev.stubwright.processor;

import dev.stubwright.processor.api.schema.TypeRules;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.emit.SourceRules;
import dev.stubwright.processor.java.JavaRules;
import java.util.List;

/** The rules by which a client is typed, named and written. A released edition never changes; better rules make a new one. */
public record Edition(int number, TypeRules types, JavaRules java, SourceRules source) {
    public static final Edition FIRST = new Edition(1, TypeRules.LITERAL, JavaRules.LITERAL, SourceRules.BRIEF);
    public static final Edition SECOND = new Edition(2, TypeRules.close(), JavaRules.IDIOMATIC, SourceRules.FULL);

    /** The edition with this number. If there is none, that is reported and the first stands in. */
    public static Edition numbered(String number, Diagnostics diagnostics) {
        for (Edition edition : List.of(FIRST, SECOND)) {
            if (number.equals(Integer.toString(edition.number))) {
                return edition;
            }
        }
        diagnostics.report(
                Rule.INVALID_OPTION,
                "There is no edition " + number + ". This release of Stubwright has the editions 1 and 2.");
        return FIRST;
    }
}
