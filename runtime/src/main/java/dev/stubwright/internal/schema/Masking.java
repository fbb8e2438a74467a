package dev.stubwright.internal.schema;

import dev.stubwright.Payload;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Numeral;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Shows a tree for {@code toString}: secrets are hidden, and payloads are not read. */
public final class Masking {
    private static final String HIDDEN = "***";

    /** A name that ends so is a secret's. A plain "key" is not, nor is a token that stands for a page. */
    private static final Pattern SECRET_NAME = Pattern.compile(
            "token|jwt|pwd|.*(passw(or)?d|passphrase|secret|authorization|(api|private|secret|secretaccess|signing)key"
                    + "|(access|refresh|auth|authentication|bearer|session|api|security|private|jwt)token)|(hashed|new|old)?pass|idtoken");

    private static final Pattern MEMBER =
            Pattern.compile("\"([\\w.-]{1,80}+)\"(\\s*+:\\s*+)\"(?:[^\"\\\\]++|\\\\.)*+\"?");

    private Masking() {}

    public static String display(Object value, Descriptor schema) {
        return JsonWriter.text(masked(value, schema, false));
    }

    /** Text that may hold JSON, whole or cut short, without the values of plainly named secrets. */
    public static String inText(String text) {
        return MEMBER.matcher(text)
                .replaceAll(member -> isSecretName(member.group(1)) ? "\"$1\"$2\"" + HIDDEN + "\"" : "$0");
    }

    static boolean isSecretName(String name) {
        return SECRET_NAME
                .matcher(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .matches();
    }

    /** Whether {@link #display} would hide anything. */
    static boolean hides(Object value) {
        return display(value, Descriptor.ANY).contains('"' + HIDDEN + '"');
    }

    private static Object masked(Object value, Descriptor schema, boolean namedSecret) {
        if (schema.isSecret() || (namedSecret && (value instanceof String || Numeral.isNumber(value)))) {
            return HIDDEN;
        }
        if (value instanceof JsonObject object) {
            Map<String, Object> members = new LinkedHashMap<>();
            object.members()
                    .forEach((name, member) -> members.put(
                            name, masked(member, ValueShape.of(object).member(name), isSecretName(name))));
            return JsonObject.untyped(members);
        }
        if (value instanceof JsonArray array) {
            Descriptor each = ValueShape.of(array).item();
            return JsonArray.untyped(array.items.stream()
                    .map(item -> masked(item, each, namedSecret))
                    .toList());
        }
        return value instanceof Payload ? "(bytes)" : value;
    }
}
