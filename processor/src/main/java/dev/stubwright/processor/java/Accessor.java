package dev.stubwright.processor.java;

import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.List;

/**
 * The method that reads a property, and the setters of the same name.
 *
 * @param slot its place among the object's fields
 * @param always whether it returns the value itself, and not an {@code Optional}
 * @param schema the schema that gives it its type
 * @param foreign whether the slot has another type, so that the value has to be read by {@code schema}
 * @param setters the types of the setters' values; empty if there is no setter
 */
public record Accessor(
        String name,
        String wireName,
        int slot,
        TypeRef type,
        boolean always,
        SchemaNode schema,
        boolean deprecated,
        boolean foreign,
        List<TypeRef> setters,
        Origin origin) {
    /** How a type comes to have an accessor. */
    public enum Origin {
        OWN,
        /** The parent has it, with the same signature. */
        INHERITED,
        /** The parent has it, with a wider type. */
        COVARIANT,
        /** It is the second name of a property that is narrower than the parent's. */
        NARROWED
    }

    public boolean overrides() {
        return origin == Origin.INHERITED || origin == Origin.COVARIANT;
    }

    /** The same method in a subtype, where the property has this slot. */
    Accessor inherited(int ownSlot, boolean slotDiffers) {
        return new Accessor(
                name, wireName, ownSlot, type, always, schema, deprecated, slotDiffers, setters, Origin.INHERITED);
    }

    Accessor readBy(boolean ownSchema) {
        return new Accessor(name, wireName, slot, type, always, schema, deprecated, ownSchema, setters, origin);
    }

    /** The same method under another name, or with another origin. */
    Accessor as(String newName, List<TypeRef> newSetters, boolean alsoDeprecated, Origin newOrigin) {
        return new Accessor(
                newName,
                wireName,
                slot,
                type,
                always,
                schema,
                deprecated || alsoDeprecated,
                foreign,
                newSetters,
                newOrigin);
    }

    /** Equal for accessors that one method of an interface can stand for. */
    List<Object> signature() {
        return List.of(name, wireName, type, always);
    }
}
