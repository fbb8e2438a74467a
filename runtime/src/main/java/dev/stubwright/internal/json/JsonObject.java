package dev.stubwright.internal.json;

import dev.stubwright.support.Data;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object: one slot for each property that its shape declares, and a map for the rest. Never changed. */
public final class JsonObject implements Data {
    private static final @Nullable Object[] NO_SLOTS = {};

    public final SlotNames shape;
    public final @Nullable Object[] slots;
    public final Map<String, Object> extras;
    public final Place place;

    /** The absent members that a caller set to null, which a merge patch sends as null. */
    public final Set<String> removals;

    public JsonObject(SlotNames shape, @Nullable Object[] slots, @Nullable Map<String, Object> extras, Place place) {
        this(shape, slots, extras, place, Set.of());
    }

    private JsonObject(
            SlotNames shape,
            @Nullable Object[] slots,
            @Nullable Map<String, Object> extras,
            Place place,
            Set<String> removals) {
        this.removals = removals;
        this.shape = shape;
        this.slots = slots;
        this.extras = extras == null ? Collections.emptyMap() : extras;
        this.place = place;
    }

    public static JsonObject untyped(Map<String, Object> members) {
        return untyped(members, Place.ROOT);
    }

    public static JsonObject untyped(@Nullable Map<String, Object> members, Place place) {
        return new JsonObject(SlotNames.NONE, NO_SLOTS, members, place);
    }

    public static @Nullable Object[] newSlots(int count) {
        return count == 0 ? NO_SLOTS : new Object[count];
    }

    /** The same members, with these {@link #removals}. */
    public JsonObject removing(Set<String> names) {
        return names.isEmpty() ? this : new JsonObject(shape, slots, extras, place, names);
    }

    public @Nullable Object get(String name) {
        int slot = slots.length == 0 ? -1 : shape.slotOf(name);
        return slot < 0 ? extras.get(name) : slots[slot];
    }

    /** Every member that is present: declared ones in their order, then the rest as they came. Not to be changed. */
    public Map<String, Object> members() {
        if (slots.length == 0) {
            return extras;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        for (int slot = 0; slot < slots.length; slot++) {
            Object value = slots[slot];
            if (value != null) {
                members.put(shape.nameOf(slot), value);
            }
        }
        members.putAll(extras);
        return members;
    }
}
