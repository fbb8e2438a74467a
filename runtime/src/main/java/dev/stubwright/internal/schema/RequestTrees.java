package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import java.util.ArrayList;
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
        return value instanceof JsonObject object ? discriminated(object(object), schema.shape(), 0) : value;
    }

    private static JsonArray array(JsonArray array) {
        List<Object> items = null;
        for (int i = 0; i < array.items.size(); i++) {
            Object item = of(array.items.get(i), ValueShape.of(array).item());
            if (item != array.items.get(i)) {
                items = items == null ? new ArrayList<>(array.items) : items;
                items.set(i, item);
            }
        }
        return items == null ? array : new JsonArray(array.shape, items, array.place);
    }

    private static JsonObject object(JsonObject object) {
        @Nullable Object[] slots = object.slots;
        for (Field field : ValueShape.of(object).fields) {
            Object value = object.slots[field.slot];
            Object sent = value == null ? field.fill : of(value, field.schema);
            // A discriminator is sent even if it is readOnly: the server could not tell the variant without it.
            if (sent != null && field.fill == null && field.readOnly()) {
                sent = null;
            }
            if (sent != value) {
                slots = slots == object.slots ? slots.clone() : slots;
                slots[field.slot] = sent;
            }
        }
        Map<String, Object> extras = object.extras;
        for (Map.Entry<String, Object> extra : object.extras.entrySet()) {
            Object sent = of(extra.getValue(), ValueShape.of(object).rest());
            if (sent != extra.getValue()) {
                extras = extras == object.extras ? new LinkedHashMap<>(extras) : extras;
                extras.put(extra.getKey(), sent);
            }
        }
        boolean same = slots == object.slots && extras == object.extras;
        return same ? object : new JsonObject(object.shape, slots, extras, object.place);
    }

    /** A variant may belong to several unions, so the union that it is sent as supplies the discriminator. */
    private static JsonObject discriminated(JsonObject object, ValueShape declared, int depth) {
        if (declared.kind != Kind.UNION || depth > 8 || declared.union().leafOf(object) == null) {
            return object;
        }
        Union union = declared.union();
        String value = union.valueFor(ValueShape.of(object));
        if (value == null) {
            for (Descriptor variant : union.variants) {
                JsonObject filled = discriminated(object, variant.shape(), depth + 1);
                if (filled != object) {
                    return filled;
                }
            }
        } else if (union.property != null && object.get(union.property) == null) {
            Map<String, Object> members = new LinkedHashMap<>(object.members());
            members.put(
                    union.property, Scalars.parse(value, ValueShape.of(object).member(union.property)));
            return (JsonObject) Binder.outgoing()
                    .bind(JsonObject.untyped(members), ValueShape.of(object).owner(), object.place);
        }
        return object;
    }
}
