package dev.stubwright.internal.format;

import dev.stubwright.Schema;

/** The Java type that a schema gives its values. */
public enum Kind {
    ANY(Schema.Type.ANY, "a value"),
    BOOLEAN(Schema.Type.BOOLEAN, "a boolean"),
    INT(Schema.Type.INTEGER, "a 32-bit integer"),
    LONG(Schema.Type.INTEGER, "a 64-bit integer"),
    FLOAT(Schema.Type.NUMBER, "a number that fits a float"),
    DOUBLE(Schema.Type.NUMBER, "a number that fits a double"),
    DECIMAL(Schema.Type.NUMBER, "a number"),
    STRING(Schema.Type.STRING, "a string"),
    DATE(Schema.Type.STRING, "a date"),
    DATE_TIME(Schema.Type.STRING, "a date-time"),
    UUID(Schema.Type.STRING, "a UUID"),
    BASE64(Schema.Type.STRING, "base64 text"),
    BASE64_URL(Schema.Type.STRING, "base64url text"),
    BINARY(Schema.Type.STRING, "raw bytes"),
    LIST(Schema.Type.ARRAY, "an array"),
    MAP(Schema.Type.OBJECT, "an object"),
    OBJECT(Schema.Type.OBJECT, "an object"),
    UNION(Schema.Type.UNION, "one of the union's variants");

    public final Schema.Type type;
    public final String expectation;

    Kind(Schema.Type type, String expectation) {
        this.type = type;
        this.expectation = expectation;
    }

    /** The kind that a table need not state, because the schema's first JSON type implies it. */
    public static Kind impliedBy(String jsonType) {
        return switch (jsonType) {
            case "boolean" -> BOOLEAN;
            case "integer" -> LONG;
            case "number" -> DECIMAL;
            case "string" -> STRING;
            case "array" -> LIST;
            case "object" -> OBJECT;
            default -> ANY;
        };
    }
}
