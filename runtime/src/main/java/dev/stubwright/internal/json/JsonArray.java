package dev.stubwright.internal.json;

import dev.stubwright.internal.schema.ValueShape;
import java.util.List;

/** A JSON array. Its list is never changed once the array is made. */
public final class JsonArray {
    public final ValueShape shape;
    public final List<Object> items;
    public final Place place;

    public JsonArray(ValueShape shape, List<Object> items, Place place) {
        this.shape = shape;
        this.items = items;
        this.place = place;
    }

    public static JsonArray untyped(List<Object> items) {
        return new JsonArray(ValueShape.ANY, items, Place.ROOT);
    }
}
