package dev.stubwright.processor.api.schema;

import org.jspecify.annotations.Nullable;

/**
 * A user's choice of a Java type. One of {@code format} and {@code schema} is empty.
 *
 * @param className the qualified name of the type
 * @param converter the qualified name of its converter; null for a value type of the JDK
 */
public record TypeChoice(
        String format,
        String schema,
        String className,
        @Nullable String converter) {
    /** As the user wrote it, for messages. */
    @Override
    public String toString() {
        return format.isEmpty() ? "@JavaType(schema = \"" + schema + "\")" : "@JavaType(format = \"" + format + "\")";
    }
}
