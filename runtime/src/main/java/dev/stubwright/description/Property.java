package dev.stubwright.description;

import dev.stubwright.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A declared property of an object schema. */
public interface Property {
    /** The name on the wire. */
    String name();

    /** The schema of its value. */
    Schema<?> schema();

    /** Whether it must be present. */
    boolean required();

    /** Whether it is only received, and so left out of requests. */
    boolean readOnly();

    /** Whether it is only sent. */
    boolean writeOnly();

    /** Short for {@code schema().type()}. */
    default Schema.Type type() {
        return schema().type();
    }

    /** Short for {@code schema().description()}. */
    default Optional<String> description() {
        return schema().description();
    }

    /** Short for {@code schema().enumValues()}. */
    default List<@Nullable Object> enumValues() {
        return schema().enumValues();
    }

    /** Short for {@code schema().defaultValue()}. */
    default Optional<Object> defaultValue() {
        return schema().defaultValue();
    }

    /** Short for {@code schema().examples()}. */
    default List<@Nullable Object> examples() {
        return schema().examples();
    }
}
