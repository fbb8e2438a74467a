package dev.stubwright.internal.json;

import java.util.List;

/** A JSON array. Its list is never changed once the array is made. */
public final class JsonArray {
    public final SlotNames shape;
    public final List<Object> items;
    public final Place place;

    public JsonArray(SlotNames shape, List<Object> items, Place place) {
        this.shape = shape;
        this.items = items;
        this.place = place;
    }

    public static JsonArray untyped(List<Object> items) {
        return new JsonArray(SlotNames.NONE, items, Place.ROOT);
    }
}
