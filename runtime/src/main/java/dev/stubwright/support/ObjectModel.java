package dev.stubwright.support;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.schema.VariantData;
import java.util.Map;
import java.util.Optional;

/** The base of a generated class for an object schema. The type arguments are the generated code's to get right. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public abstract class ObjectModel extends ModelBase {
    /** Holds data that was read by this schema, or that a user's mapper has parsed. */
    protected ObjectModel(Schema<?> schema, Data data) {
        super(data instanceof VariantData parsed ? bind(parsed.value(), (Descriptor) schema) : data, (Descriptor)
                schema);
    }

    private static Object bind(Object value, Descriptor schema) {
        return Models.treeOf((ModelBase) schema.from(value));
    }

    /** The value in a slot, which must be there. */
    protected final <T> T required(int slot) {
        return (T) requireNonNull(TypedViews.property((JsonObject) tree, slot, true));
    }

    /** The value in a slot; empty if it is absent or null. */
    protected final <T> Optional<T> optional(int slot) {
        return Optional.ofNullable((T) TypedViews.property((JsonObject) tree, slot, false));
    }

    /** The properties of a model that its schema does not declare. */
    protected static <T> Map<String, T> undeclared(ObjectModel model) {
        Object view = TypedViews.extras((JsonObject) model.tree);
        return (Map<String, T>) view;
    }
}
