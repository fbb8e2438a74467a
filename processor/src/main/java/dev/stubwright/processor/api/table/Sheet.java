package dev.stubwright.processor.api.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tables written so far, and their keys. */
final class Sheet {
    private static final int MAX_KEY_LENGTH = 160;

    private final SortedMap<String, String> tables = new TreeMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** A new key that a reader can relate to its table. Only the prefix holds a colon, so kinds of keys never meet. */
    String newKey(String prefix, String hint) {
        StringBuilder text = new StringBuilder(prefix);
        for (int i = Math.max(0, hint.length() - MAX_KEY_LENGTH); i < hint.length(); i++) {
            char c = hint.charAt(i);
            text.append(c < 128 && (Character.isLetterOrDigit(c) || c == '.' || c == '-') ? c : '_');
        }
        String key = text.toString();
        int count = uses.merge(key, 1, Integer::sum);
        return count == 1 ? key : key + "~" + count;
    }

    void put(String key, @Nullable Object value) {
        tables.put(key, RowText.laidOut(value));
    }

    SortedMap<String, String> tables() {
        return Collections.unmodifiableSortedMap(tables);
    }
}
