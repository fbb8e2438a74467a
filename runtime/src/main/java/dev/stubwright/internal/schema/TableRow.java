package dev.stubwright.internal.schema;

import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One JSON object of a descriptor table, while it is parsed into typed values. A missing key gives an empty value. */
public final class TableRow {
    public static final TableRow EMPTY = new TableRow(Map.of());

    public final Map<String, Object> cells;

    private TableRow(Map<String, Object> cells) {
        this.cells = cells;
    }

    public static TableRow of(@Nullable Object value) {
        return value instanceof JsonObject object ? new TableRow(object.members()) : EMPTY;
    }

    public boolean has(String key) {
        return cells.containsKey(key);
    }

    public @Nullable Object get(String key) {
        return cells.get(key);
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable((String) cells.get(key));
    }

    public String text(String key, String otherwise) {
        return (String) cells.getOrDefault(key, otherwise);
    }

    public boolean flag(String key) {
        return Boolean.TRUE.equals(cells.get(key));
    }

    public boolean flag(String key, boolean otherwise) {
        return has(key) ? flag(key) : otherwise;
    }

    public TableRow row(String key) {
        return of(cells.get(key));
    }

    /** An array's items; a lone value counts as an array of one. */
    public List<Object> list(String key) {
        Object value = cells.get(key);
        if (value instanceof JsonArray array) {
            return array.items;
        }
        return value == null ? List.of() : List.of(value);
    }

    public List<String> texts(String key) {
        if (!has(key)) {
            return List.of();
        }
        List<String> texts = new ArrayList<>();
        for (Object item : list(key)) {
            texts.add((String) item);
        }
        return Collections.unmodifiableList(texts);
    }

    /** The row as a map of lists. */
    public Map<String, List<String>> textsByName() {
        if (cells.isEmpty()) {
            return Map.of();
        }
        Map<String, List<String>> lists = new LinkedHashMap<>();
        for (String name : cells.keySet()) {
            lists.put(name, texts(name));
        }
        return Collections.unmodifiableMap(lists);
    }

    /** The row as a map of texts. */
    public Map<String, String> textByName() {
        Map<String, String> texts = cells.isEmpty() ? Map.of() : new LinkedHashMap<>();
        for (String name : cells.keySet()) {
            texts.put(name, text(name, ""));
        }
        return texts;
    }
}
