package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** In a merge patch (RFC 7396) null removes a property, whether or not the schema allows null. */
public final class MergePatches {
    private MergePatches() {}

    /** Writes out the nulls that setters were given. An array replaces another whole, so nothing in it is a removal. */
    public static Object withRemovals(Object value) {
        if (!(value instanceof JsonObject object)) {
            return value;
        }
        @Nullable Object[] slots = object.slots.clone();
        for (int slot = 0; slot < slots.length; slot++) {
            Object member = slots[slot];
            slots[slot] = member == null ? null : withRemovals(member);
        }
        Map<String, Object> extras = new LinkedHashMap<>();
        object.extras.forEach((name, member) -> extras.put(name, withRemovals(member)));
        for (String name : new TreeSet<>(object.removals)) {
            Field field = ValueShape.of(object).field(name);
            if (field == null) {
                extras.putIfAbsent(name, JsonNull.NULL);
            } else if (slots[field.slot] == null && !field.readOnly()) {
                slots[field.slot] = JsonNull.NULL;
            }
        }
        return new JsonObject(object.shape, slots, extras, object.place);
    }
}
