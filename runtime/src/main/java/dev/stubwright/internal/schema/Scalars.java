package dev.stubwright.internal.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Scalars between the tree, their Java types and plain text. */
public final class Scalars {
    private static final int UUID_LENGTH = 36;

    private Scalars() {}

    /** The value as the kind's Java type, or null if it is not one. */
    public static @Nullable Object typed(Object value, Kind kind) {
        if (value instanceof String text) {
            return typed(text, kind);
        }
        return switch (kind) {
            case BOOLEAN -> value instanceof Boolean ? value : null;
            case LONG -> Numeral.exactLong(value);
            case INT -> narrow(Numeral.exactLong(value));
            case DECIMAL -> Numeral.decimal(value);
            case DOUBLE -> Numeral.isNumber(value) ? Double.valueOf(value.toString()) : null;
            case FLOAT -> Numeral.isNumber(value) ? Float.valueOf(value.toString()) : null;
            case BINARY -> value instanceof Payload ? value : null;
            default -> null;
        };
    }

    private static @Nullable Integer narrow(@Nullable Long whole) {
        return whole != null && whole.intValue() == whole.longValue() ? Integer.valueOf(whole.intValue()) : null;
    }

    private static @Nullable Object typed(String text, Kind kind) {
        return switch (kind) {
            case STRING -> text;
            case DATE -> DateTimes.date(text);
            case DATE_TIME -> DateTimes.dateTime(text);
            case UUID -> uuid(text);
            case BASE64, BASE64_URL -> base64(text);
            case BINARY -> Payload.of(text.getBytes(UTF_8));
            default -> null;
        };
    }

    private static @Nullable UUID uuid(String text) {
        boolean fits = text.length() == UUID_LENGTH;
        for (int i = 0; fits && i < UUID_LENGTH; i++) {
            char c = text.charAt(i);
            fits = (i == 8 || i == 13 || i == 18 || i == 23) ? c == '-' : HexFormat.isHexDigit(c);
        }
        return fits ? UUID.fromString(text) : null;
    }

    /** Either alphabet, and line breaks, since servers write all of these under one format. */
    private static byte @Nullable [] base64(String text) {
        try {
            return Base64.getDecoder()
                    .decode(text.replace('-', '+')
                            .replace('_', '/')
                            .replace("\n", "")
                            .replace("\r", ""));
        } catch (IllegalArgumentException notBase64) {
            return null;
        }
    }

    /** A value as it stands in a URL, a header or a form: numbers have no exponent, and containers are JSON. */
    public static String text(Object value) {
        if (value instanceof Numeral) {
            BigDecimal decimal = Numeral.decimal(value);
            if (decimal == null || !Numeral.isModest(decimal)) {
                throw Place.ROOT.fault("The number " + value + " is too long to write without an exponent");
            }
            return decimal.toPlainString();
        }
        if (value instanceof Payload payload) {
            return JsonWriter.textOf(payload);
        }
        return JsonTrees.isContainer(value) ? JsonWriter.text(value) : value.toString();
    }

    /** Text from a header, a form or XML, as the JSON type that the schema wants. What is not one stays text. */
    public static Object parse(String text, Descriptor schema) {
        ValueShape shape = schema.shape();
        for (Descriptor leaf : shape.kind == Kind.UNION ? shape.union().leaves : List.of(schema)) {
            Object value = switch (leaf.type()) {
                case BOOLEAN -> bool(text.strip());
                case INTEGER, NUMBER -> number(text.strip());
                default -> null;
            };
            if (value != null) {
                return value;
            }
        }
        return text;
    }

    private static @Nullable Boolean bool(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> Boolean.TRUE;
            case "false", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    private static @Nullable Object number(String text) {
        // The limit keeps later arithmetic cheap, as the JSON reader's does.
        return text.length() > 1000 ? null : Numeral.parse(text.replaceFirst("^(?:\\+|(-))?0*(?=\\d)", "$1"));
    }
}
