package dev.stubwright;

import dev.stubwright.description.Property;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A schema of the description: it reads data into its Java type, writes it back, checks it and describes it.
 * References are resolved and {@code allOf} is merged, so an inline and a referenced schema look the same. Immutable.
 *
 * @param <T> the Java type of its values
 */
public interface Schema<T> {
    /** The JSON type of a schema's values. */
    enum Type {
        /** Any value. */
        ANY,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        /** A whole number. */
        INTEGER,
        /** Any number. */
        NUMBER,
        /** Text, or raw bytes if the format is {@code binary}. */
        STRING,
        /** A list of {@link Schema#items}. */
        ARRAY,
        /** Declared {@link Schema#properties} and {@link Schema#additionalProperties}. */
        OBJECT,
        /** One of the {@link Schema#variants}. */
        UNION
    }

    /**
     * Reads JSON text. Nothing is lost or checked below the root.
     *
     * @throws DataException if the text is malformed, or its root has another type
     */
    T fromJson(String json);

    /** Reads JSON from bytes in UTF-8, UTF-16 or UTF-32, as {@link #fromJson(String)} does from text. */
    T fromJson(byte[] json);

    /**
     * Reads maps, lists, scalars or another model, as {@link #fromJson(String)} does text.
     *
     * @throws DataException if the value has no JSON form, or its root has another type
     */
    T from(Object value);

    /** Writes a typed value, or maps and lists, as compact JSON. */
    String toJson(@Nullable Object value);

    /** Turns a typed value into unmodifiable maps, lists and scalars. */
    @Nullable
    Object toPlain(@Nullable Object value);

    /** Checks a typed value, or maps and lists, against all of this schema. Empty if it fits. */
    List<Violation> validate(@Nullable Object value);

    /** The component's name; empty for an inline schema. */
    Optional<String> name();

    /** The JSON type, apart from null. */
    Type type();

    /** Whether null is allowed. */
    boolean nullable();

    /** The {@code format}. */
    Optional<String> format();

    /** The {@code description}, in CommonMark. */
    Optional<String> description();

    /** The values that {@code enum} or {@code const} allows; empty if any is. */
    List<@Nullable Object> enumValues();

    /** The {@code default}, unless it is null. */
    Optional<Object> defaultValue();

    /** The {@code example} and {@code examples}, as maps, lists and scalars. */
    List<@Nullable Object> examples();

    /** The schema of an array's items. */
    Optional<Schema<?>> items();

    /** A union's variants, in declared order. */
    List<Schema<?>> variants();

    /** An object's properties, inherited ones first. */
    List<Property> properties();

    /** The properties that must be present. */
    default List<Property> requiredProperties() {
        return properties().stream().filter(Property::required).toList();
    }

    /** The properties that may be absent. */
    default List<Property> optionalProperties() {
        return properties().stream().filter(property -> !property.required()).toList();
    }

    /** The property with this wire name. */
    default Optional<Property> property(String name) {
        return properties().stream()
                .filter(property -> property.name().equals(name))
                .findFirst();
    }

    /** The schema of an object's undeclared properties; empty if they are forbidden, or this is no object. */
    Optional<Schema<?>> additionalProperties();
}
