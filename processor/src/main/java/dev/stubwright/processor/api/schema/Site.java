package dev.stubwright.processor.api.schema;

/**
 * Where an inline schema stands within another.
 *
 * @param label a property's name, or a variant's position
 */
public record Site(SchemaNode parent, Role role, String label) {
    /** What the schema is to its parent. */
    public enum Role {
        PROPERTY,
        ITEM,
        /** The values of a map, or of undeclared properties. */
        VALUE,
        /** It describes the same value as its parent, as a member of {@code allOf} does. */
        PART,
        VARIANT,
        /** The concrete form of a base that has a discriminator. */
        BASE
    }
}
