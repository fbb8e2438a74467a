package dev.stubwright.conformance;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One object of a case, whose keys must all be known. */
final class Fields {
    private final Map<String, @Nullable Object> values;

    private Fields(Map<String, @Nullable Object> values) {
        this.values = values;
    }

    /** {@code known} lists the keys, with spaces between them. */
    static Fields of(@Nullable Object object, String known) {
        Set<String> unknown = new TreeSet<>(map(object).keySet());
        unknown.removeAll(List.of(known.split(" ", -1)));
        if (!unknown.isEmpty()) {
            throw new Mismatch("the runner does not know the keys " + unknown);
        }
        return new Fields(map(object));
    }

    @SuppressWarnings("unchecked")
    static Map<String, @Nullable Object> map(@Nullable Object object) {
        if (object == null) {
            return Collections.emptyMap();
        }
        return (Map<String, @Nullable Object>) object;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    @Nullable
    Object get(String key) {
        return values.get(key);
    }

    String text(String key) {
        return (String) requireNonNull(values.get(key), key);
    }

    /** Hands over a string, if it is there. */
    void ifText(String key, Consumer<String> action) {
        if (has(key)) {
            action.accept(text(key));
        }
    }

    /** Hands over each member of an object, if it is there. */
    void each(String key, BiConsumer<String, @Nullable Object> action) {
        map(values.get(key)).forEach(action);
    }

    List<?> list(String key) {
        return values.get(key) instanceof List<?> list ? list : List.of();
    }
}
