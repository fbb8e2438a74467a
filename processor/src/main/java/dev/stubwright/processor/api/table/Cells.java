package dev.stubwright.processor.api.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row in the making. Empty and default values are left out, as the runtime assumes them. */
final class Cells {
    final Map<String, Object> map = new LinkedHashMap<>();

    Cells put(String key, @Nullable Object value) {
        boolean empty = value == null
                || value.equals("")
                || value.equals(false)
                || (value instanceof Collection<?> items && items.isEmpty())
                || (value instanceof Map<?, ?> members && members.isEmpty());
        return value == null || empty ? this : always(key, value);
    }

    Cells always(String key, Object value) {
        map.put(key, value);
        return this;
    }
}
