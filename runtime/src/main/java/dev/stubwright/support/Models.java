package dev.stubwright.support;

import dev.stubwright.DataException;
import dev.stubwright.Model;
import dev.stubwright.RequestException;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.schema.ValueShape;
import java.util.function.Supplier;

/**
 * The runtime's own way into models, kept off them so that it takes no name from a property. Neither users nor
 * generated code may call it, and it may change in any release.
 */
public final class Models {
    private Models() {}

    /** The JSON tree that a model holds. */
    public static Object treeOf(ModelBase model) {
        return model.tree;
    }

    /** A model for a schema that has no generated class. */
    public static Model untyped(Data data) {
        if (data instanceof JsonObject object) {
            return new ModelBase(object, ValueShape.of(object).owner()) {};
        }
        return new VariantModel(data) {};
    }

    /** A value that a caller hands over is refused, where the same fault in a reply would be bad data. */
    static Object refusing(Supplier<Object> conversion) {
        try {
            return conversion.get();
        } catch (DataException e) {
            throw new RequestException(String.valueOf(e.getMessage()), e);
        }
    }
}
