package dev.stubwright.conformance;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a case expected did not happen. */
final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch(String message) {
        super(message, null, false, false);
    }

    static Mismatch of(String what, @Nullable Object expected, @Nullable Object actual) {
        return new Mismatch(what + "\n    expected: " + expected + "\n    actual:   " + actual);
    }

    static void requireEqual(String what, @Nullable Object expected, @Nullable Object actual) {
        if (!Json.equal(expected, actual)) {
            throw of(what, Json.write(expected), Json.write(actual));
        }
    }

    static void requireMentions(String what, List<?> expected, String actual) {
        if (!expected.stream().allMatch(text -> actual.contains(String.valueOf(text)))) {
            throw of(what, "text that holds " + expected, actual);
        }
    }
}
