package dev.stubwright.http;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.wire.Redaction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** HTTP header fields, in order. Names match in any letter case. Immutable. */
public final class Headers {
    private static final Headers EMPTY = new Headers(new String[0]);

    /** Names at even indexes, each followed by its value. There are too few for hashing to pay. */
    private final String[] fields;

    private Headers(String[] fields) {
        this.fields = fields;
    }

    /** No headers. */
    public static Headers empty() {
        return EMPTY;
    }

    /** Headers from alternating names and values. */
    public static Headers of(String... namesAndValues) {
        if (namesAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("Expected alternating names and values, but the last name has no value");
        }
        String[] fields = namesAndValues.clone();
        for (int i = 0; i < fields.length; i++) {
            if (fields[i] == null) {
                throw new NullPointerException(
                        i % 2 == 0
                                ? "A header's name is null"
                                : "The value of the header " + fields[i - 1] + " is null");
            }
        }
        return new Headers(fields);
    }

    /** Headers from each name's values. */
    public static Headers of(Map<String, List<String>> map) {
        List<String> fields = new ArrayList<>(map.size() * 2);
        for (Map.Entry<String, List<String>> entry : map.entrySet()) {
            for (String value : entry.getValue()) {
                fields.add(requireNonNull(entry.getKey()));
                fields.add(requireNonNull(value));
            }
        }
        return new Headers(fields.toArray(EMPTY.fields));
    }

    /** These headers with this as the name's only value. */
    public Headers with(String name, String value) {
        return without(name).plus(name, value);
    }

    /** These headers with one more value for the name. */
    public Headers plus(String name, String value) {
        String[] more = Arrays.copyOf(fields, fields.length + 2);
        more[fields.length] = requireNonNull(name, "A header's name is null");
        if (value == null) {
            throw new NullPointerException("The value of the header " + name + " is null");
        }
        more[fields.length + 1] = value;
        return new Headers(more);
    }

    /** These headers with no value for the name. */
    public Headers without(String name) {
        if (!contains(name)) {
            return this;
        }
        String[] kept = new String[fields.length];
        int count = 0;
        for (int i = 0; i < fields.length; i += 2) {
            if (!fields[i].equalsIgnoreCase(name)) {
                kept[count++] = fields[i];
                kept[count++] = fields[i + 1];
            }
        }
        return new Headers(Arrays.copyOf(kept, count));
    }

    /** Whether the name has a value. */
    public boolean contains(String name) {
        return indexOf(name) >= 0;
    }

    /** The name's first value. */
    public Optional<String> firstValue(String name) {
        int index = indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(fields[index + 1]);
    }

    /** The name's values, one for each field line; values are not split at commas. */
    public List<String> allValues(String name) {
        List<String> values = new ArrayList<>(1);
        for (int i = 0; i < fields.length; i += 2) {
            if (fields[i].equalsIgnoreCase(name)) {
                values.add(fields[i + 1]);
            }
        }
        return Collections.unmodifiableList(values);
    }

    /** The number of field lines. */
    public int size() {
        return fields.length / 2;
    }

    /** The name on a field line, counted from 0. */
    public String name(int index) {
        return fields[Objects.checkIndex(index, size()) * 2];
    }

    /** The value on a field line, counted from 0. */
    public String value(int index) {
        return fields[Objects.checkIndex(index, size()) * 2 + 1];
    }

    /** An unmodifiable map of each name's values, sorted by name, whose keys match in any letter case. */
    public Map<String, List<String>> map() {
        Map<String, List<String>> map = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < fields.length; i += 2) {
            if (!map.containsKey(fields[i])) {
                map.put(fields[i], allValues(fields[i]));
            }
        }
        return Collections.unmodifiableMap(map);
    }

    private int indexOf(String name) {
        for (int i = 0; i < fields.length; i += 2) {
            if (fields[i].equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Headers headers && map().equals(headers.map());
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 1; i < fields.length; i += 2) {
            hash += fields[i].hashCode();
        }
        return hash;
    }

    /** Every name, with the values of those standard headers that never hold a secret; other values are hidden. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < fields.length; i += 2) {
            text.add(fields[i] + ": " + Redaction.header(fields[i], fields[i + 1]));
        }
        return text.toString();
    }
}
