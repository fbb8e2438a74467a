package dev.stubwright.processor;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.java.JavaRules;

/** The rules by which a client is named and typed. A released edition never changes; better rules make a new one. */
public enum Edition {
    FIRST(JavaRules.LITERAL),
    SECOND(JavaRules.IDIOMATIC);

    final JavaRules java;

    Edition(JavaRules java) {
        this.java = java;
    }

    /** The edition with this number. If there is none, that is reported and the first stands in. */
    public static Edition numbered(String number, Diagnostics diagnostics) {
        for (Edition edition : values()) {
            if (number.equals(Integer.toString(edition.ordinal() + 1))) {
                return edition;
            }
        }
        diagnostics.report(
                Rule.INVALID_OPTION,
                "There is no edition " + number + ". This release of Stubwright has the editions 1 to "
                        + values().length + ".");
        return FIRST;
    }
}
