package dev.stubwright.internal.validate;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Bounds;
import dev.stubwright.internal.schema.DateTimes;
import dev.stubwright.internal.schema.Keywords;
import dev.stubwright.internal.schema.Scalars;
import java.math.BigDecimal;
import java.util.List;

/** The assertions on a value's type, and on numbers and strings. */
final class ValueRules {
    private ValueRules() {}

    static boolean check(Validator validator, Object value, Keywords keywords, Place place) {
        boolean typed = keywords.types.isEmpty();
        for (String type : keywords.types) {
            typed |= type.equals("null")
                    ? value instanceof JsonNull
                    : JsonTrees.hasType(value, Kind.impliedBy(type).type);
        }
        if (!typed) {
            String expected = String.join(" or ", keywords.types);
            return validator.fail(place, "must be of type " + expected + ", but is " + JsonTrees.describe(value));
        }
        boolean fits = checkEnum(validator, value, keywords, place);
        if (value instanceof String text) {
            fits &= checkString(validator, text, keywords, place);
        } else if (Numeral.isNumber(value)) {
            fits &= checkNumber(validator, value, keywords, place);
        }
        return fits;
    }

    static boolean checkEnum(Validator validator, Object value, Keywords keywords, Place place) {
        List<Object> allowed = keywords.allowed;
        if (allowed == null) {
            return true;
        }
        Object key = JsonTrees.key(value);
        for (Object candidate : allowed) {
            if (JsonTrees.key(candidate).equals(key)) {
                return true;
            }
        }
        int count = allowed.size();
        return validator.fail(
                place,
                "must be one of "
                        + (count > 12 ? count + " listed values" : JsonWriter.text(JsonArray.untyped(allowed))));
    }

    private static boolean checkString(Validator validator, String text, Keywords keywords, Place place) {
        Bounds bounds = keywords.bounds;
        boolean fits = checkCount(validator, text.codePointCount(0, text.length()), bounds.length, "characters", place);
        if (bounds.pattern != null && !EcmaPatterns.finds(bounds.pattern, text)) {
            fits = validator.fail(place, "must match " + bounds.pattern);
        }
        String format = keywords.format;
        boolean formatted = switch (format) {
            case "date" -> Scalars.typed(text, Kind.DATE) != null;
            case "date-time" -> DateTimes.isStrict(text);
            case "uuid" -> Scalars.typed(text, Kind.UUID) != null;
            case "byte" -> Scalars.typed(text, Kind.BASE64) != null;
            default -> true;
        };
        return (formatted || validator.fail(place, "must have the format " + format)) && fits;
    }

    static boolean checkCount(Validator validator, int count, Bounds.Count bounds, String unit, Place place) {
        Long min = bounds.min();
        if (min != null && count < min) {
            return validator.fail(place, "must have at least " + min + " " + unit);
        }
        Long max = bounds.max();
        return max == null || count <= max || validator.fail(place, "must have at most " + max + " " + unit);
    }

    private static boolean checkNumber(Validator validator, Object value, Keywords keywords, Place place) {
        BigDecimal number = Numeral.decimal(value);
        if (number == null) {
            return validator.fail(place, "has an exponent that is too large to check");
        }
        Bounds bounds = keywords.bounds;
        boolean fits = true;
        if (bounds.minimum != null && number.compareTo(bounds.minimum) < 0) {
            fits = validator.fail(place, "must be at least " + bounds.minimum);
        }
        if (bounds.maximum != null && number.compareTo(bounds.maximum) > 0) {
            fits = validator.fail(place, "must be at most " + bounds.maximum);
        }
        if (bounds.exclusiveMinimum != null && number.compareTo(bounds.exclusiveMinimum) <= 0) {
            fits = validator.fail(place, "must be more than " + bounds.exclusiveMinimum);
        }
        if (bounds.exclusiveMaximum != null && number.compareTo(bounds.exclusiveMaximum) >= 0) {
            fits = validator.fail(place, "must be less than " + bounds.exclusiveMaximum);
        }
        if (bounds.multipleOf != null && !isMultiple(number, bounds.multipleOf)) {
            fits = validator.fail(place, "must be a multiple of " + bounds.multipleOf);
        }
        String format = keywords.format;
        if ((format.equals("int32") && Scalars.typed(value, Kind.INT) == null)
                || (format.equals("int64") && Scalars.typed(value, Kind.LONG) == null)) {
            fits = validator.fail(place, "must have the format " + format);
        }
        return fits;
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
