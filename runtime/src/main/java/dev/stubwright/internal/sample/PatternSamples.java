package dev.stubwright.internal.sample;

import dev.stubwright.internal.validate.EcmaPatterns;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a text that matches a pattern, from the first of its alternatives and the fewest repeats. */
final class PatternSamples {
    private static final Pattern ATOM = Pattern.compile("\\[(\\\\.|[^]])*+]|\\\\[pP]\\{\\w+}|\\\\.|.");
    private static final Pattern QUANTIFIER = Pattern.compile("(?:([*+?])|\\{(\\d{1,3})(,\\d*)?})\\??");
    private static final String CANDIDATES = "a1A0";
    private static final int MAX_LENGTH = 10_000;

    private final String pattern;
    private int at;
    /** How many more characters the open-ended repeats should add. */
    private int wanted;

    private PatternSamples(String pattern, int wanted) {
        this.pattern = pattern;
        this.wanted = wanted;
    }

    /** Null if the pattern is too clever for this, as one that looks ahead may be. */
    static @Nullable String of(String pattern, int minLength) {
        int shortest = new PatternSamples(pattern, 0).alternatives().length();
        String text = new PatternSamples(pattern, minLength - shortest).alternatives();
        return text.length() >= minLength && EcmaPatterns.finds(pattern, text) ? text : null;
    }

    private String alternatives() {
        String first = sequence();
        while (at < pattern.length() && pattern.charAt(at++) == '|') {
            sequence();
        }
        return first;
    }

    private String sequence() {
        StringBuilder text = new StringBuilder();
        while (at < pattern.length() && "|)".indexOf(pattern.charAt(at)) < 0) {
            String atom = atom();
            for (int n = repeats(); n > 0 && text.length() < MAX_LENGTH; n--) {
                text.append(atom);
            }
        }
        return text.toString();
    }

    private String atom() {
        if (pattern.charAt(at) == '(') {
            at += pattern.startsWith("(?:", at) ? 3 : 1;
            return alternatives();
        }
        Matcher next = ATOM.matcher(pattern).region(at, pattern.length());
        String atom = next.lookingAt() ? next.group() : pattern.substring(at, at + 1);
        at += atom.length();
        for (char c : (CANDIDATES + atom + " ").toCharArray()) {
            if (!atom.equals("^") && !atom.equals("$") && EcmaPatterns.finds("^" + atom + "$", String.valueOf(c))) {
                return String.valueOf(c);
            }
        }
        return "";
    }

    private int repeats() {
        Matcher next = QUANTIFIER.matcher(pattern).region(at, pattern.length());
        if (!next.lookingAt()) {
            return 1;
        }
        at = next.end();
        int fewest = next.group(2) != null
                ? Integer.parseInt(next.group(2))
                : next.group(1).equals("+") ? 1 : 0;
        boolean open =
                next.group(2) != null ? next.group(3) != null : !next.group(1).equals("?");
        int more = open ? Math.max(0, wanted) : 0;
        wanted -= more;
        return fewest + more;
    }
}
