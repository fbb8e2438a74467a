package dev.stubwright.support;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.internal.schema.Descriptor;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;

/** The base of a union's wrappers and of its unknown variant from edition 2 on. It is serialized as its JSON. */
@SuppressWarnings({"serial", "TypeParameterUnusedInFormals"})
public abstract class SerializableVariant extends VariantModel implements Serializable {
    private final Descriptor union;

    /** Holds data that the runtime has matched to this variant of a union. */
    protected SerializableVariant(Schema<?> union, Data data) {
        super(data);
        this.union = (Descriptor) union;
    }

    /** A property that all variants require, read as the union declares it. */
    protected final <T> T required(String name, Schema<?> declared) {
        return requireNonNull(member(name, declared, place, true));
    }

    /** A property read as the union declares it; empty if it is absent or null. */
    protected final <T> Optional<T> optional(String name, Schema<?> declared) {
        return Optional.ofNullable(this.<T>member(name, declared, place, false));
    }

    /** What is serialized in this model's place. */
    protected final Object writeReplace() throws ObjectStreamException {
        return new SerialModel(union, union.shape().union().wrapped().indexOf(schema), tree, place);
    }
}
