package dev.stubwright.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the schemas that a discriminator's value may stand for: {@code season} for {@code SeasonTicket}. */
final class NearNames {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private static final int MAX_LENGTH = 300;

    private NearNames() {}

    /** Those whose name has just the value's letters; with none, those whose name holds the value's words. */
    static List<Descriptor> near(String value, Map<String, List<Descriptor>> byName) {
        // Jackson writes a class with its package.
        int start = Math.max(value.lastIndexOf('.'), value.lastIndexOf('$')) + 1;
        String wanted = value.length() > MAX_LENGTH ? "" : words(value.substring(start));
        List<Descriptor> same = new ArrayList<>();
        List<Descriptor> holding = new ArrayList<>();
        byName.forEach((name, variants) -> {
            String words = words(name);
            if (wanted.isBlank() || !variants.get(0).name().orElse("").equals(name)) {
                return;
            }
            if (words.replace(" ", "").equals(wanted.replace(" ", ""))) {
                same.addAll(variants);
            } else if (words.contains(wanted)) {
                holding.addAll(variants);
            }
        });
        return same.isEmpty() ? holding : same;
    }

    private static String words(String text) {
        return " " + BETWEEN_WORDS.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT) + " ";
    }
}
