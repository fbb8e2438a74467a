package dev.stubwright.processor.api.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.processor.load.Node;
import java.util.List;
import java.util.Objects;

/** The ways in which descriptions bend {@code enum}. */
final class Enums {
    private Enums() {}

    /** An "integer" whose values are all words is a string: .NET describes its enums so. */
    static void retypeWords(SchemaNode schema) {
        List<Node> listed = schema.source.items("enum").stream()
                .filter(item -> !item.isNull())
                .toList();
        if (schema.types.contains("integer")
                && !schema.types.contains("string")
                && !listed.isEmpty()
                && listed.stream().allMatch(item -> item.isString() && Literals.number(item) == null)) {
            schema.types = schema.types.contains("null") ? List.of("string", "null") : List.of("string");
            schema.annotations.remove("format");
        }
    }

    /** Finds the values of an enum that an extension calls open. They are offered, and not asserted. */
    static void open(SchemaNode schema) {
        Node microsoft = schema.source.get("x-ms-enum");
        List<Node> extensible = schema.source.items("x-extensible-enum");
        List<Object> values = List.of();
        if (schema.values != null) {
            if (microsoft != null && microsoft.flag("modelAsString")) {
                values = schema.values;
                schema.values = null;
            }
        } else if (!extensible.isEmpty() || microsoft != null) {
            values = (extensible.isEmpty() ? requireNonNull(microsoft).items("values") : extensible)
                    .stream().map(item -> valueOf(item, schema)).toList();
        }
        schema.offered = values.stream()
                .filter(value -> !(value instanceof JsonNull))
                .distinct()
                .toList();
        if (microsoft != null) {
            for (Node item : microsoft.items("values")) {
                Shape.Label label = new Shape.Label(item.string("name", ""), item.string("description", ""));
                schema.labels.put(Literals.key(valueOf(item, schema)), label);
            }
        }
    }

    private static Object valueOf(Node item, SchemaNode schema) {
        Node value = Objects.requireNonNullElse(item.get("value"), item);
        return value.isScalar() && !value.isNull() && schema.types.contains("string")
                ? value.text()
                : Literals.plain(value);
    }
}
