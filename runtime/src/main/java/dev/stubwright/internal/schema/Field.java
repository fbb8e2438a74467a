package dev.stubwright.internal.schema;

import dev.stubwright.Schema;
import dev.stubwright.description.Property;
import dev.stubwright.internal.json.JsonWriter;
import org.jspecify.annotations.Nullable;

/** A declared property, and the slot that holds its value. */
public final class Field implements Property {
    public final int slot;
    public final String name;
    public final Descriptor schema;

    /** The value that the property takes when the caller gives none. */
    public final @Nullable Object fill;

    private final boolean required;
    private volatile byte @Nullable [] encodedName;

    Field(int slot, String name, Descriptor schema, boolean required, @Nullable Object fill) {
        this.slot = slot;
        this.name = name;
        this.schema = schema;
        this.required = required;
        this.fill = fill;
    }

    /** The name as a JSON string in UTF-8. */
    byte[] encodedName() {
        byte[] encoded = encodedName;
        if (encoded == null) {
            encoded = JsonWriter.bytes(name);
            encodedName = encoded;
        }
        return encoded;
    }

    /** Whether a caller who builds a request has to give it. */
    public boolean requiredOfCaller() {
        return required && fill == null && !readOnly();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Schema<?> schema() {
        return schema;
    }

    @Override
    public boolean required() {
        return required;
    }

    @Override
    public boolean readOnly() {
        return schema.notes().readOnly;
    }

    @Override
    public boolean writeOnly() {
        return schema.notes().writeOnly;
    }

    @Override
    public String toString() {
        return name;
    }
}
