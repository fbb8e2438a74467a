package dev.stubwright.support;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.internal.json.JsonObject;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;

/** The base of an object's class from edition 2 on. It is serialized as its JSON, not as its fields. */
@SuppressWarnings({"serial", "TypeParameterUnusedInFormals"})
public abstract class SerializableObject extends ObjectModel implements Serializable {
    /** Holds data that was read by this schema, or that a user's mapper has parsed. */
    protected SerializableObject(Schema<?> schema, Data data) {
        super(schema, data);
    }

    /** A property that must be there, read as a parent declares it. */
    protected final <T> T required(String name, Schema<?> declared) {
        return requireNonNull(member(name, declared, ((JsonObject) tree).place, true));
    }

    /** A property read as a parent declares it; empty if it is absent or null. */
    protected final <T> Optional<T> optional(String name, Schema<?> declared) {
        return Optional.ofNullable(this.<T>member(name, declared, ((JsonObject) tree).place, false));
    }

    /** What is serialized in this model's place. */
    protected final Object writeReplace() throws ObjectStreamException {
        return new SerialModel(schema, -1, tree, ((JsonObject) tree).place);
    }
}
