package dev.stubwright.support;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.schema.VariantData;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The base of a union's wrappers and of its unknown variant. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public abstract class VariantModel extends ModelBase {
    final Place place;

    /** Holds data that the runtime has matched to this variant. */
    protected VariantModel(Data data) {
        super(((VariantData) data).value(), ((VariantData) data).schema());
        place = ((VariantData) data).place();
    }

    /** Makes the union's wrapper at this index. */
    public static <T> T wrap(Schema<?> union, int index, Object value) {
        return (T) Models.refusing(() -> TypedViews.wrap((Descriptor) union, index, requireNonNull(value, "value")));
    }

    /** The union's variant for what a user's mapper has parsed. */
    public static <T> T read(Schema<T> union, Data parsed) {
        return union.from(((VariantData) parsed).value());
    }

    /** A wrapper's typed value. */
    protected static <T> T unwrap(VariantModel wrapper) {
        return (T) TypedViews.required(wrapper.tree, wrapper.schema, wrapper.place);
    }

    /** An unknown variant's value, as maps, lists and scalars. */
    protected static @Nullable Object plain(VariantModel unknown) {
        return JsonTrees.plain(unknown.tree);
    }

    /** A property that all variants require, read from an unknown variant. */
    protected final <T> T required(String name) {
        Descriptor property = schema.shape().union().leaves.get(0).shape().member(name);
        Object value = tree instanceof JsonObject object ? object.get(name) : null;
        Place at = place.child(name);
        return (T)
                TypedViews.required(value == null ? null : Binder.incoming().bind(value, property, at), property, at);
    }

    /** A property that all variants declare, read from an unknown variant. */
    protected final <T> Optional<T> optional(String name) {
        Object value = tree instanceof JsonObject object ? object.get(name) : null;
        return value == null || value instanceof JsonNull ? Optional.empty() : Optional.of(this.<T>required(name));
    }
}
