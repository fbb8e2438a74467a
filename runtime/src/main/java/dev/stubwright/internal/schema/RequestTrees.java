package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a bound tree ready for a request: {@code readOnly} properties go, and self-filling ones come. */
public final class RequestTrees {
    private RequestTrees() {}

    /** Returns the same tree where nothing changes. */
    public static Object of(Object value, Descriptor schema) {
        if (value instanceof JsonArray array) {
            return array(array);
        }
        return value instanceof JsonObject object ? discriminated(object(object, false), schema.shape()) : value;
    }

    /** An object that the caller made of {@code readOnly} values alone points at a resource, and would go as {@code {}}. */
    private static Object nested(Object value, Descriptor schema) {
        if (!(value instanceof JsonObject object)) {
            return of(value, schema);
        }
        JsonObject sent = object(object, false);
        boolean reference = sent != object && saysNothing(sent) && object.place.isBuilt();
        return discriminated(reference ? object(object, true) : sent, schema.shape());
    }

    private static boolean saysNothing(JsonObject object) {
        for (Field field : ValueShape.of(object).fields) {
            if (object.slots[field.slot] != null && field.fill == null) {
                return false;
            }
        }
        return object.extras.isEmpty() && object.removals.isEmpty();
    }

    private static JsonArray array(JsonArray array) {
        List<Object> items = null;
        for (int i = 0; i < array.items.size(); i++) {
            Object item = nested(array.items.get(i), ValueShape.of(array).item());
            if (item != array.items.get(i)) {
                items = items == null ? new ArrayList<>(array.items) : items;
                items.set(i, item);
            }
        }
        return items == null ? array : new JsonArray(array.shape, items, array.place);
    }

    private static JsonObject object(JsonObject object, boolean keepReadOnly) {
        @Nullable Object[] slots = object.slots;
        for (Field field : ValueShape.of(object).fields) {
            Object value = object.slots[field.slot];
            Object sent = value == null ? field.fill : nested(value, field.schema);
            // A discriminator is sent even if it is readOnly: the server could not tell the variant without it.
            if (sent != null && field.fill == null && !keepReadOnly && field.readOnly()) {
                sent = null;
            }
            if (sent != value) {
                slots = slots == object.slots ? slots.clone() : slots;
                slots[field.slot] = sent;
            }
        }
        Map<String, Object> extras = object.extras;
        for (Map.Entry<String, Object> extra : object.extras.entrySet()) {
            Object sent = nested(extra.getValue(), ValueShape.of(object).rest());
            if (sent != extra.getValue()) {
                extras = extras == object.extras ? new LinkedHashMap<>(extras) : extras;
                extras.put(extra.getKey(), sent);
            }
        }
        boolean same = slots == object.slots && extras == object.extras;
        return same ? object : new JsonObject(object.shape, slots, extras, object.place).removing(object.removals);
    }

    private static JsonObject discriminated(JsonObject object, ValueShape declared) {
        return declared.kind == Kind.UNION ? declared.union().tagged(object, new HashSet<>()) : object;
    }
}
