package dev.stubwright.processor.java;

import dev.stubwright.processor.api.schema.TypeChoice;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @JavaType}, as the compiler resolved it.
 *
 * @param as the type that callers see
 * @param wire the type that the converter says it reads, with no package if that is yet to be generated; null if there is no converter
 */
public record TypeMapping(
        String format,
        String schema,
        TypeRef as,
        @Nullable TypeRef converter,
        @Nullable TypeRef wire) {
    public TypeChoice choice() {
        return new TypeChoice(
                format, schema, as.erased().qualified(), converter == null ? null : converter.qualified());
    }
}
