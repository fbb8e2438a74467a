package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.List;

/** Rewrites the ways in which people say simple things, so that later steps meet one form of each. */
final class Idioms {
    private Idioms() {}

    static void simplify(SchemaNode schema) {
        for (String keyword : List.of("oneOf", "anyOf")) {
            if (schema.discriminator == null && schema.applied.containsKey(keyword)) {
                loneVariant(schema, keyword);
            }
        }
        for (SchemaNode part : schema.all("allOf")) {
            if (isInlineIn(schema, part)) {
                schema.nullable |= part.nullable && part.types.isEmpty();
                schema.expectsNull |= part.expectsNull && part.types.isEmpty();
                if (schema.discriminator == null && !Conjunction.hasAlternatives(part)) {
                    schema.discriminator = part.discriminator;
                    part.discriminator = null;
                }
            }
        }
    }

    /** A choice of X, or of X and null, is X. */
    private static void loneVariant(SchemaNode schema, String keyword) {
        List<SchemaNode> members = schema.all(keyword);
        List<SchemaNode> others =
                members.stream().filter(member -> !isNull(member)).toList();
        if (others.size() != 1) {
            return;
        }
        SchemaNode only = others.get(0);
        schema.nullable |= members.size() > 1;
        schema.reference |= !isInlineIn(schema, only) || only.reference;
        schema.applied.remove(keyword);
        schema.applied.computeIfAbsent("allOf", unused -> new ArrayList<>()).add(only);
        if (isInlineIn(schema, only)) {
            only.site = new Site(schema, Site.Role.PART, "");
        }
    }

    static boolean isInlineIn(SchemaNode parent, SchemaNode child) {
        return child.site != null && child.site.parent().equals(parent);
    }

    /** Whether null is the only value that a schema allows. */
    static boolean isNull(SchemaNode schema) {
        Node constant = schema.source.get("const");
        List<Node> listed = constant != null ? List.of(constant) : schema.source.items("enum");
        return schema.types.equals(List.of("null"))
                || (schema.written && listed.size() == 1 && listed.get(0).isNull());
    }
}
