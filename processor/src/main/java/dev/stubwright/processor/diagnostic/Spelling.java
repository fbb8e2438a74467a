package dev.stubwright.processor.diagnostic;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests the name that was probably meant. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** {@code " Did you mean 'x'?"} if a candidate is close enough to be a slip, else nothing. */
    public static String hint(String name, Collection<String> candidates) {
        return question(nearest(name, candidates, Math.max(1, name.length() / 3)));
    }

    /** As {@link #hint}, but names the nearest candidate however far it is. */
    public static String nearestHint(String name, Collection<String> candidates) {
        return question(nearest(name, candidates, LONGEST_COMPARED));
    }

    private static String question(@Nullable String nearest) {
        return nearest == null ? "" : " Did you mean '" + nearest + "'?";
    }

    /** The first of the candidates that take the fewest edits, case aside; null if all take more than the limit. */
    public static @Nullable String nearest(String name, Collection<String> candidates, int maxEdits) {
        String wanted = comparable(name);
        String best = null;
        int fewest = maxEdits + 1;
        for (String candidate : candidates) {
            String other = comparable(candidate);
            if (Math.abs(other.length() - wanted.length()) < fewest) {
                int edits = edits(wanted, other);
                if (edits < fewest) {
                    best = candidate;
                    fewest = edits;
                }
            }
        }
        return best;
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein distance, with a swap of two neighbours counted as one edit. */
    private static int edits(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        Arrays.setAll(previous, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
        }
        return previous[b.length()];
    }
}
