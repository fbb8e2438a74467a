package dev.stubwright.internal.json;

import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.ValueShape;
import dev.stubwright.support.Data;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object: one slot for each property that its shape declares, and a map for the rest. Never changed. */
public final class JsonObject implements Data {
    private static final @Nullable Object[] NO_SLOTS = {};

    public final ValueShape shape;
    public final @Nullable Object[] slots;
    public final Map<String, Object> extras;
    public final Place place;

    public JsonObject(ValueShape shape, @Nullable Object[] slots, @Nullable Map<String, Object> extras, Place place) {
        this.shape = shape;
        this.slots = slots;
        this.extras = extras == null ? Collections.emptyMap() : extras;
        this.place = place;
    }

    public static JsonObject untyped(Map<String, Object> members) {
        return new JsonObject(ValueShape.ANY, NO_SLOTS, members, Place.ROOT);
    }

    public static @Nullable Object[] slotsFor(ValueShape shape) {
        return shape.fields.length == 0 ? NO_SLOTS : new Object[shape.fields.length];
    }

    public @Nullable Object get(String name) {
        Field field = shape.field(name);
        return field == null ? extras.get(name) : slots[field.slot];
    }

    /** Every member that is present: declared ones in their order, then the rest as they came. Not to be changed. */
    public Map<String, Object> members() {
        if (slots.length == 0) {
            return extras;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        for (Field field : shape.fields) {
            Object value = slots[field.slot];
            if (value != null) {
                members.put(field.name, value);
            }
        }
        members.putAll(extras);
        return members;
    }
}
