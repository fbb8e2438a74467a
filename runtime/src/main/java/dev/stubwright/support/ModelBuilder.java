package dev.stubwright.support;

import dev.stubwright.RequestException;
import dev.stubwright.Schema;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.schema.ValueShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The base of a model's builder. Not thread-safe; it can build more than once.
 *
 * @param <B> the builder itself
 * @param <M> the model
 */
@SuppressWarnings("unchecked")
public abstract class ModelBuilder<B, M> {
    private final Descriptor schema;
    private final Place place;
    private final @Nullable Object[] slots;
    private final Map<String, Object> extras = new LinkedHashMap<>();

    private Set<String> removals = Set.of();

    /** Starts empty, or with everything that a model holds. */
    protected ModelBuilder(Schema<M> schema, @Nullable ObjectModel from) {
        this.schema = (Descriptor) schema;
        place = from == null ? Place.BUILT : Place.BUILT.inZone(((JsonObject) from.tree).place.zone());
        if (from == null) {
            slots = this.schema.shape().newSlots();
        } else {
            slots = ((JsonObject) from.tree).slots.clone();
            extras.putAll(((JsonObject) from.tree).extras);
            removals = ((JsonObject) from.tree).removals;
        }
    }

    /** Sets a slot. Null is JSON null where the schema allows it, and unsets the slot elsewhere. */
    protected final B put(int slot, @Nullable Object value) {
        Field field = schema.shape().fields[slot];
        slots[slot] = value == null && !field.schema.nullable() ? null : tree(field.name, value);
        return (B) this;
    }

    /** As {@link #put}, but a null that unsets the slot is remembered: in a merge patch it removes the property. */
    protected final B assign(int slot, @Nullable Object value) {
        put(slot, value);
        mark(schema.shape().fields[slot].name, slots[slot] == null);
        return (B) this;
    }

    /** Models that were built earlier hold the set, so it is copied. */
    private void mark(String name, boolean removed) {
        if (removed != removals.contains(name)) {
            removals = new HashSet<>(removals);
            if (!removals.remove(name)) {
                removals.add(name);
            }
        }
    }

    private Object tree(String name, @Nullable Object value) {
        return Models.refusing(
                () -> Binder.outgoing().accept(value, schema.shape().member(name), place.child(name)));
    }

    /**
     * Sets any property by its wire name, declared or not, to a model, map, list or scalar. The value is not checked
     * against the schema, and null is JSON null.
     *
     * @throws RequestException if the value has no JSON form
     */
    public final B set(String name, @Nullable Object value) {
        Field field = schema.shape().field(name);
        if (field == null) {
            extras.put(name, tree(name, value));
        } else {
            slots[field.slot] = tree(name, value);
        }
        mark(name, false);
        return (B) this;
    }

    /** Makes a property absent. */
    public final B unset(String name) {
        Field field = schema.shape().field(name);
        if (field == null) {
            extras.remove(name);
        } else {
            slots[field.slot] = null;
        }
        mark(name, false);
        return (B) this;
    }

    /**
     * Makes the model. Constants and discriminators that were not set fill themselves in.
     *
     * @throws RequestException naming every required property that is missing, {@code readOnly} ones aside
     */
    public final M build() {
        ValueShape shape = schema.shape();
        @Nullable Object[] values = slots.clone();
        List<String> missing = new ArrayList<>();
        for (Field field : shape.fields) {
            if (values[field.slot] == null) {
                values[field.slot] = field.fill;
                if (field.requiredOfCaller()) {
                    missing.add(field.name);
                }
            }
        }
        if (!missing.isEmpty()) {
            throw new RequestException(
                    "Cannot build " + schema + " without its required " + String.join(", ", missing));
        }
        JsonObject object = new JsonObject(shape, values, new LinkedHashMap<>(extras), place).removing(removals);
        return (M) TypedViews.required(object, schema, place);
    }
}
