package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code format} and the content keywords make of a scalar. */
final class Formats {
    private Formats() {}

    /** The type that a schema's format belongs to, or null if it has none that is known. */
    static @Nullable String typeOf(SchemaNode schema) {
        if (schema.annotations.containsKey("contentMediaType") || schema.annotations.containsKey("contentEncoding")) {
            return "string";
        }
        return switch (String.valueOf(schema.annotations.get("format"))) {
            case "int32", "int64" -> "integer";
            case "float", "double" -> "number";
            case "date", "date-time", "uuid", "byte", "binary", "uri", "email", "password" -> "string";
            default -> null;
        };
    }

    static Kind kindOf(String type, Conjunction schema) {
        String format = schema.text("format");
        return switch (type) {
            case "integer" -> format.equals("int32") ? Kind.INT : Kind.LONG;
            case "number" -> format.equals("float") ? Kind.FLOAT : format.equals("double") ? Kind.DOUBLE : Kind.DECIMAL;
            case "string" -> stringKind(format, schema);
            default -> Kind.impliedBy(type);
        };
    }

    private static Kind stringKind(String format, Conjunction schema) {
        String encoding = schema.text("contentEncoding").toLowerCase(Locale.ROOT);
        return switch (encoding.startsWith("base64") ? encoding : format) {
            case "date" -> Kind.DATE;
            case "date-time" -> Kind.DATE_TIME;
            case "uuid" -> Kind.UUID;
            case "byte", "base64" -> Kind.BASE64;
            case "base64url" -> Kind.BASE64_URL;
            case "binary" -> Kind.BINARY;
            default ->
                encoding.equals("binary") || (encoding.isEmpty() && holdsBytes(schema)) ? Kind.BINARY : Kind.STRING;
        };
    }

    /** A media type without an encoding means raw bytes, unless it is text that a string can hold. */
    private static boolean holdsBytes(Conjunction schema) {
        MediaType type = MediaType.of(schema.text("contentMediaType"));
        boolean text = type.isText()
                || type.holdsJson()
                || type.isXml()
                || type.essence().endsWith("jwt");
        return !type.essence().isEmpty() && !(text && !schema.statedTypes.isEmpty());
    }
}
