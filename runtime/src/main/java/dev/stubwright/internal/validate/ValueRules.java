package dev.stubwright.internal.validate;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonNull;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.DateTimes;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.TableRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The assertions on a value's type, and on numbers and strings. */
final class ValueRules {
    private ValueRules() {}

    static boolean check(Validator validator, Object value, TableRow row, Place place) {
        List<Object> types = row.list("type");
        boolean typed = types.isEmpty();
        for (Object type : types) {
            typed |= type.equals("null")
                    ? value instanceof JsonNull
                    : Kind.impliedBy((String) type).admits(value);
        }
        if (!typed) {
            String expected = String.join(" or ", row.texts("type"));
            return validator.fail(place, "must be of type " + expected + ", but is " + JsonTrees.describe(value));
        }
        boolean fits = checkEnum(validator, value, row, place);
        if (value instanceof String text) {
            fits &= checkString(validator, text, row, place);
        } else if (Numeral.isNumber(value)) {
            fits &= checkNumber(validator, value, row, place);
        }
        return fits;
    }

    static boolean checkEnum(Validator validator, Object value, TableRow row, Place place) {
        if (!(row.get("enum") instanceof JsonArray allowed)) {
            return true;
        }
        Object key = JsonTrees.key(value);
        for (Object candidate : allowed.items) {
            if (JsonTrees.key(candidate).equals(key)) {
                return true;
            }
        }
        int count = allowed.items.size();
        return validator.fail(
                place, "must be one of " + (count > 12 ? count + " listed values" : JsonWriter.text(allowed)));
    }

    private static boolean checkString(Validator validator, String text, TableRow row, Place place) {
        boolean fits = checkCount(validator, text.codePointCount(0, text.length()), row, "Length", "characters", place);
        if (row.get("pattern") instanceof String pattern && !EcmaPatterns.finds(pattern, text)) {
            fits = validator.fail(place, "must match " + pattern);
        }
        String format = row.text("format", "");
        boolean formatted = switch (format) {
            case "date" -> Scalars.typed(text, Kind.DATE) != null;
            case "date-time" -> DateTimes.isStrict(text);
            case "uuid" -> Scalars.typed(text, Kind.UUID) != null;
            case "byte" -> Scalars.typed(text, Kind.BASE64) != null;
            default -> true;
        };
        return (formatted || validator.fail(place, "must have the format " + format)) && fits;
    }

    /** The pair of keywords {@code minX} and {@code maxX}. */
    static boolean checkCount(Validator validator, int count, TableRow row, String suffix, String unit, Place place) {
        Long min = Numeral.exactLong(row.get("min" + suffix));
        if (min != null && count < min) {
            return validator.fail(place, "must have at least " + min + " " + unit);
        }
        Long max = Numeral.exactLong(row.get("max" + suffix));
        return max == null || count <= max || validator.fail(place, "must have at most " + max + " " + unit);
    }

    private static boolean checkNumber(Validator validator, Object value, TableRow row, Place place) {
        BigDecimal number = Numeral.decimal(value);
        if (number == null) {
            return validator.fail(place, "has an exponent that is too large to check");
        }
        boolean fits = true;
        for (Map.Entry<String, Object> cell : row.cells.entrySet()) {
            BigDecimal bound = Numeral.decimal(cell.getValue());
            String broken = bound == null ? null : broken(cell.getKey(), number, bound);
            if (broken != null) {
                fits = validator.fail(place, "must be " + broken + " " + cell.getValue());
            }
        }
        String format = row.text("format", "");
        if ((format.equals("int32") && Scalars.typed(value, Kind.INT) == null)
                || (format.equals("int64") && Scalars.typed(value, Kind.LONG) == null)) {
            fits = validator.fail(place, "must have the format " + format);
        }
        return fits;
    }

    private static @Nullable String broken(String keyword, BigDecimal number, BigDecimal bound) {
        int order = number.compareTo(bound);
        return switch (keyword) {
            case "minimum" -> order < 0 ? "at least" : null;
            case "maximum" -> order > 0 ? "at most" : null;
            case "exclusiveMinimum" -> order <= 0 ? "more than" : null;
            case "exclusiveMaximum" -> order >= 0 ? "less than" : null;
            case "multipleOf" -> isMultiple(number, bound) ? null : "a multiple of";
            default -> null;
        };
    }

    private static boolean isMultiple(BigDecimal number, BigDecimal step) {
        if (step.signum() == 0 || number.signum() == 0) {
            return true;
        }
        return Numeral.isModest(number)
                && Numeral.isModest(step)
                && number.remainder(step).signum() == 0;
    }
}
