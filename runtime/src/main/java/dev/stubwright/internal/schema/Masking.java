package dev.stubwright.internal.schema;

import dev.stubwright.Payload;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Shows a tree for {@code toString}: secrets are hidden, and payloads are not read. */
public final class Masking {
    private Masking() {}

    public static String display(Object value, Descriptor schema) {
        return JsonWriter.text(masked(value, schema));
    }

    private static Object masked(Object value, Descriptor schema) {
        if (schema.isSecret()) {
            return "***";
        }
        if (value instanceof JsonObject object) {
            Map<String, Object> members = new LinkedHashMap<>();
            object.members()
                    .forEach((name, member) -> members.put(
                            name, masked(member, ValueShape.of(object).member(name))));
            return JsonObject.untyped(members);
        }
        if (value instanceof JsonArray array) {
            Descriptor each = ValueShape.of(array).item();
            return JsonArray.untyped(
                    array.items.stream().map(item -> masked(item, each)).toList());
        }
        return value instanceof Payload ? "(bytes)" : value;
    }
}
