package dev.stubwright.processor.load;

import dev.stubwright.processor.load.Node.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** The types of plain scalars in YAML 1.2's core schema, of which JSON's are a subset. */
final class YamlScalars {
    private static final Pattern NUMBER =
            Pattern.compile("0o[0-7]+|0x[0-9a-fA-F]+|[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]{1,9})?");

    private YamlScalars() {}

    /** Infinities and NaN have no JSON form, so they stay strings. */
    static Kind kindOf(String plain) {
        return switch (plain) {
            case "", "~", "null", "Null", "NULL" -> Kind.NULL;
            case "true", "True", "TRUE", "false", "False", "FALSE" -> Kind.BOOLEAN;
            default -> isNumber(plain) ? Kind.NUMBER : Kind.STRING;
        };
    }

    private static boolean isNumber(String text) {
        return text.charAt(0) <= '9'
                && text.length() <= Limits.NUMBER_LENGTH
                && NUMBER.matcher(text).matches();
    }

    static BigDecimal number(String text) {
        if (text.startsWith("0x") || text.startsWith("0o")) {
            return new BigDecimal(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8));
        }
        return new BigDecimal(text);
    }
}
