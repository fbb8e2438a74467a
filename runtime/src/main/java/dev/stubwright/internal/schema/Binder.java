package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.json.SlotNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a tree out by a schema, choosing the variant of each union in it. Nothing is checked, added or dropped. */
public final class Binder {
    private final boolean outgoing;
    private @Nullable VariantChooser chooser;

    private Binder(boolean outgoing) {
        this.outgoing = outgoing;
    }

    public static Binder incoming() {
        return new Binder(false);
    }

    /** For requests, where a missing {@code readOnly} property does not count against a variant. */
    public static Binder outgoing() {
        return new Binder(true);
    }

    /** Copies and binds what a caller hands over: models, maps, lists and scalars. */
    public Object accept(@Nullable Object value, Descriptor schema, Place place) {
        Object tree = JavaValues.tree(value, schema, place);
        // What was read keeps its zone when it is laid out anew.
        Place from = tree instanceof JsonObject object
                ? object.place
                : tree instanceof JsonArray array ? array.place : place;
        return bind(tree, schema, place.inZone(from.zone()));
    }

    public Object bind(Object value, Descriptor schema, Place place) {
        if (!JsonTrees.isContainer(value)) {
            return value;
        }
        ValueShape shape = schema.shape();
        if (shape.kind == Kind.UNION) {
            if (shape.union().leafOf(value) != null) {
                return value;
            }
            if (chooser == null) {
                chooser = new VariantChooser(outgoing);
            }
            Descriptor leaf = chooser.choose(shape, value);
            shape = leaf == null ? ValueShape.ANY : leaf.shape();
        }
        if (value instanceof JsonObject object) {
            return object(object, shape.forObject(), place);
        }
        return array((JsonArray) value, shape.forArray(), place);
    }

    private JsonObject object(JsonObject object, ValueShape shape, Place at) {
        if (shape == object.shape || shape == ValueShape.ANY) {
            return object;
        }
        Place place = object.shape == SlotNames.NONE ? at : at.withOriginOf(object.place);
        @Nullable Object[] slots = shape.newSlots();
        Map<String, Object> extras = null;
        for (Map.Entry<String, Object> member : object.members().entrySet()) {
            String name = member.getKey();
            Object value = member.getValue();
            Field field = shape.field(name);
            if (JsonTrees.isContainer(value)) {
                value = bind(value, field == null ? shape.rest() : field.schema, place.child(name));
            }
            if (field != null) {
                slots[field.slot] = value;
            } else {
                extras = extras == null ? new LinkedHashMap<>() : extras;
                extras.put(name, value);
            }
        }
        return new JsonObject(shape, slots, extras, place).removing(object.removals);
    }

    private JsonArray array(JsonArray array, ValueShape shape, Place place) {
        if (shape == array.shape || shape == ValueShape.ANY) {
            return array;
        }
        List<Object> items = new ArrayList<>(array.items.size());
        for (Object item : array.items) {
            items.add(
                    JsonTrees.isContainer(item)
                            ? bind(item, shape.item(items.size()), place.child(items.size()))
                            : item);
        }
        return new JsonArray(shape, items, place);
    }
}
