package dev.stubwright.internal.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number that is no {@code long}, kept as it was written so that no digit is lost and none is parsed in vain. */
public record Numeral(String text) {
    /** Beyond this many zeros, writing a number out or dividing by it would take unbounded time and memory. */
    private static final int MAX_SCALE = 10_000;

    private static final Pattern GRAMMAR = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    /** The tree's form of a number, or null for NaN and the infinities. */
    public static @Nullable Object of(Number number) {
        if (number instanceof Long) {
            return number;
        }
        if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
            return number.longValue();
        }
        String text = number.toString();
        boolean binary = number instanceof Double || number instanceof Float;
        return parse(
                binary && text.contains("E")
                        ? new BigDecimal(text).stripTrailingZeros().toString()
                        : text);
    }

    /** The tree's form of a JSON number, or null if the text is not one. */
    public static @Nullable Object parse(String text) {
        Matcher match = GRAMMAR.matcher(text);
        if (!match.matches()) {
            return null;
        }
        boolean whole = match.group(2) == null && match.group(3) == null;
        if (whole && text.length() <= 20 && new BigInteger(text).bitLength() < Long.SIZE) {
            return Long.valueOf(text);
        }
        return new Numeral(text);
    }

    public static boolean isNumber(@Nullable Object value) {
        return value instanceof Long || value instanceof Numeral;
    }

    /** The value of a number in the tree; null for anything else, and for an exponent that overflows an int. */
    public static @Nullable BigDecimal decimal(@Nullable Object value) {
        if (value instanceof Long whole) {
            return BigDecimal.valueOf(whole);
        }
        try {
            return value instanceof Numeral numeral ? new BigDecimal(numeral.text) : null;
        } catch (NumberFormatException exponentTooLarge) {
            return null;
        }
    }

    /** Whether the value is a number with no fraction; {@code 1.0} is one. */
    public static boolean isWhole(@Nullable Object value) {
        if (value instanceof Long) {
            return true;
        }
        BigDecimal decimal = decimal(value);
        return decimal != null
                && (decimal.scale() <= 0 || decimal.stripTrailingZeros().scale() <= 0);
    }

    /** The value as a long, if it is exactly one. */
    public static @Nullable Long exactLong(@Nullable Object value) {
        if (value instanceof Long whole) {
            return whole;
        }
        BigDecimal decimal = decimal(value);
        try {
            return decimal == null ? null : decimal.longValueExact();
        } catch (ArithmeticException fractionOrOverflow) {
            return null;
        }
    }

    public static boolean isModest(BigDecimal decimal) {
        return Math.abs((long) decimal.scale()) <= MAX_SCALE;
    }

    /** A BigInteger or BigDecimal, as it was written; a Double only where neither can hold the exponent. */
    Number toNumber() {
        BigDecimal decimal = decimal(this);
        if (decimal == null) {
            return Double.valueOf(text);
        }
        return text.chars().allMatch(c -> c == '-' || Character.isDigit(c)) ? decimal.toBigInteger() : decimal;
    }

    @Override
    public String toString() {
        return text;
    }
}
