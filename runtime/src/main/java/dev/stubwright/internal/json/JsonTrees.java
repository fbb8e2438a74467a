package dev.stubwright.internal.json;

import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.internal.format.JsonNull;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be said of any JSON tree, whatever its schema. */
public final class JsonTrees {
    private JsonTrees() {}

    /** Unmodifiable maps and lists of JDK values. */
    public static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof JsonObject object) {
            return plain(object);
        }
        if (value instanceof JsonArray array) {
            return plain(array.items);
        }
        if (value instanceof Numeral numeral) {
            return numeral.toNumber();
        }
        if (value instanceof UntypedBytes) {
            return value.toString();
        }
        return value instanceof JsonNull ? null : value;
    }

    public static Map<String, @Nullable Object> plain(JsonObject object) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (Map.Entry<String, Object> member : object.members().entrySet()) {
            map.put(member.getKey(), plain(member.getValue()));
        }
        return Collections.unmodifiableMap(map);
    }

    public static List<@Nullable Object> plain(List<Object> items) {
        List<@Nullable Object> list = new ArrayList<>(items.size());
        for (Object item : items) {
            list.add(plain(item));
        }
        return Collections.unmodifiableList(list);
    }

    /** A key whose {@code equals} is JSON equality: members in any order, numbers by value. */
    public static Object key(Object value) {
        if (value instanceof JsonObject object) {
            Map<String, Object> map = new HashMap<>();
            for (Map.Entry<String, Object> member : object.members().entrySet()) {
                map.put(member.getKey(), key(member.getValue()));
            }
            for (String name : object.removals) {
                // No JSON value has a set for its key.
                map.putIfAbsent(name, Set.of());
            }
            return map;
        }
        if (value instanceof JsonArray array) {
            List<Object> list = new ArrayList<>(array.items.size());
            for (Object item : array.items) {
                list.add(key(item));
            }
            return list;
        }
        if (value instanceof Numeral) {
            Long whole = Numeral.exactLong(value);
            if (whole != null) {
                return whole;
            }
            BigDecimal decimal = Numeral.decimal(value);
            return decimal == null ? value : decimal.stripTrailingZeros();
        }
        return value instanceof UntypedBytes ? value.toString() : value;
    }

    public static boolean isContainer(@Nullable Object value) {
        return value instanceof JsonObject || value instanceof JsonArray;
    }

    /** Whether a value has a JSON type, whatever its format or size. */
    public static boolean hasType(Object value, Schema.Type type) {
        return switch (type) {
            case ANY, UNION -> true;
            case BOOLEAN -> value instanceof Boolean;
            case INTEGER -> Numeral.isWhole(value);
            case NUMBER -> Numeral.isNumber(value);
            case STRING -> value instanceof String || value instanceof Payload || value instanceof UntypedBytes;
            case ARRAY -> value instanceof JsonArray;
            case OBJECT -> value instanceof JsonObject;
        };
    }

    /** The value's type with its article, for messages. */
    public static String describe(Object value) {
        if (isContainer(value)) {
            return value instanceof JsonObject ? "an object" : "an array";
        }
        if (Numeral.isNumber(value)) {
            return "a number";
        }
        if (value instanceof String) {
            return "a string";
        }
        if (value instanceof Boolean) {
            return "a boolean";
        }
        return value instanceof JsonNull ? "null" : "raw bytes";
    }

    /** The value at a JSON Pointer, or null if there is none. */
    public static @Nullable Object at(@Nullable Object root, String pointer) {
        Object value = root;
        for (String token : tokens(pointer)) {
            if (value instanceof JsonObject object) {
                value = object.get(token);
            } else if (value instanceof JsonArray array && token.matches("0|[1-9]\\d{0,8}")) {
                int index = Integer.parseInt(token);
                value = index < array.items.size() ? array.items.get(index) : null;
            } else {
                return null;
            }
        }
        return pointer.isEmpty() || pointer.startsWith("/") ? value : null;
    }

    /** The names and indexes in a JSON Pointer. */
    public static List<String> tokens(String pointer) {
        return Stream.of(pointer.split("/", -1))
                .skip(1)
                .map(token -> token.replace("~1", "/").replace("~0", "~"))
                .toList();
    }
}
