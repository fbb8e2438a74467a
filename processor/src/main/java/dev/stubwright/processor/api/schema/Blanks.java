package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.load.Node;
import java.math.BigDecimal;
import java.util.List;

/** A choice of one schema and the empty string is that schema. Django and Stripe say "no value" so. */
final class Blanks {
    private Blanks() {}

    static void remove(SchemaNode schema) {
        for (String keyword : List.of("oneOf", "anyOf")) {
            List<SchemaNode> members = schema.all(keyword);
            for (SchemaNode member : members) {
                // Before 3.1 there was no type for null.
                if (member.expectsNull && member.source.size() == 1 && Idioms.isInlineIn(schema, member)) {
                    member.types = List.of("null");
                }
            }
            List<SchemaNode> kept =
                    members.stream().filter(member -> !isBlank(member)).toList();
            boolean lone =
                    kept.stream().filter(member -> !Idioms.isNull(member)).count() == 1;
            if (lone && kept.size() < members.size() && schema.discriminator == null) {
                schema.blank = true;
                schema.nullable |= members.stream().anyMatch(member -> isBlank(member) && takesNull(member));
                schema.applied.put(keyword, kept);
            }
        }
    }

    private static boolean isBlank(SchemaNode schema) {
        Node constant = schema.source.get("const");
        List<Node> listed = constant != null ? List.of(constant) : schema.source.items("enum");
        if (listed.isEmpty()) {
            return schema.types.contains("string")
                    && schema.assertions.get("maxLength") instanceof BigDecimal most
                    && most.signum() == 0;
        }
        return listed.stream().anyMatch(Node::isString)
                && listed.stream()
                        .allMatch(item ->
                                item.isNull() || (item.isString() && item.text().isEmpty()));
    }

    private static boolean takesNull(SchemaNode blank) {
        return blank.expectsNull
                || blank.types.contains("null")
                || blank.source.items("enum").stream().anyMatch(Node::isNull);
    }
}
