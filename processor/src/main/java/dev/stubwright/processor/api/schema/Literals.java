package dev.stubwright.processor.api.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.load.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code enum}, {@code const} and {@code default} as values of the schema's type. */
public final class Literals {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,100}(\\.\\d{1,100})?");

    private Literals() {}

    /** A node as maps, lists and scalars, with a value that stands for null. */
    public static Object plain(Node node) {
        Object value = node.toPlain();
        return value == null ? JsonNull.NULL : value;
    }

    /** A number, or a string that spells one. */
    static @Nullable BigDecimal number(Node node) {
        return node.isString() && NUMBER.matcher(node.text()).matches() ? new BigDecimal(node.text()) : node.number();
    }

    /** A key that is equal for values that are equal as JSON. */
    static Object key(Object value) {
        return value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
    }

    static String typeOf(Object value) {
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().scale() <= 0 ? "integer" : "number";
        }
        if (value instanceof String || value instanceof Boolean) {
            return value instanceof String ? "string" : "boolean";
        }
        return value instanceof JsonNull ? "null" : value instanceof List ? "array" : "object";
    }

    static void read(SchemaNode schema, LoadedDescription description, Diagnostics diagnostics) {
        Node node = schema.source;
        if (LoadedDescription.isReference(node) && !description.version().atLeast(Version.V3_1)) {
            return;
        }
        Node constant = node.get("const");
        Node listed = description.follow(node.get("enum"));
        if (constant != null || (listed != null && listed.isSequence())) {
            List<Node> written = constant != null
                    ? List.of(constant)
                    : requireNonNull(listed).children();
            List<Object> values = new ArrayList<>();
            for (Node item : written) {
                Object value = typed(item, schema, "value", diagnostics);
                if (value != null) {
                    values.add(value);
                }
            }
            schema.values = values.isEmpty() && !written.isEmpty() ? null : values;
        }
        Node fallback = node.get("default");
        Object value = fallback == null ? null : typed(fallback, schema, "default", diagnostics);
        if (value != null) {
            schema.annotations.put("default", value);
        }
    }

    /** Null, after a warning, if the node cannot be read as one of the schema's types. */
    private static @Nullable Object typed(Node node, SchemaNode schema, String what, Diagnostics diagnostics) {
        List<String> types = schema.conjunction().statedTypes;
        Object value = plain(node);
        SchemaNode items = schema.one("items");
        if (node.isSequence()
                && items != null
                && items.conjunction().statedTypes.equals(List.of("string"))) {
            return node.children().stream()
                    .map(item -> item.isScalar() && !item.isNull() ? item.text() : plain(item))
                    .toList();
        }
        if (types.isEmpty() || node.isNull() || Conjunction.admits(types, typeOf(value))) {
            return value;
        }
        Object converted = converted(node, types);
        if (!(converted instanceof String && node.isPlain())) {
            diagnostics.report(
                    Rule.WRONG_TYPE_VALUE,
                    node,
                    "The " + what + (node.isScalar() ? " '" + node.text() + "'" : "") + " is not of type "
                            + String.join(" or ", types) + "; it is "
                            + (converted == null ? "ignored." : "converted."));
        }
        return converted;
    }

    private static @Nullable Object converted(Node node, List<String> types) {
        if (node.isScalar() && types.contains("string")) {
            return node.text();
        }
        if (types.contains("boolean") && node.text().matches("(?i)true|false")) {
            return Boolean.valueOf(node.text());
        }
        BigDecimal number = number(node);
        return number != null && Conjunction.admits(types, typeOf(number)) ? number : null;
    }
}
