package dev.stubwright.processor.api.schema;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the schemas that only constrain or annotate another, and so need no type of their own. */
final class Aliases {
    private Aliases() {}

    /** The member of {@code allOf} that gives the schema all its shape, or null. A named one is preferred. */
    static @Nullable SchemaNode targetOf(SchemaNode schema) {
        SchemaNode target = null;
        for (SchemaNode member : schema.concrete ? List.<SchemaNode>of() : schema.all("allOf")) {
            if ((target == null || member.conjunction().includesNamed()) && givesAll(member, schema)) {
                target = member;
            }
        }
        return target;
    }

    private static boolean givesAll(SchemaNode member, SchemaNode schema) {
        Set<SchemaNode> included = new HashSet<>(member.conjunction().parts);
        if (included.contains(schema)) {
            return false;
        }
        List<SchemaNode> choices = Choices.of(schema.conjunction());
        if (!choices.equals(Choices.of(member.conjunction()))) {
            return false;
        }
        for (SchemaNode part : schema.conjunction().parts) {
            if (!included.contains(part) && adds(part, member.conjunction(), schema, !choices.isEmpty())) {
                return false;
            }
        }
        return true;
    }

    private static boolean adds(SchemaNode part, Conjunction given, SchemaNode whole, boolean choice) {
        if (part.discriminator != null
                || !part.byName("properties").isEmpty()
                || !part.byName("patternProperties").isEmpty()
                || part.applied.containsKey("prefixItems")
                || describes(part.one("items"))
                || describes(part.rest())) {
            return true;
        }
        Conjunction all = whole.conjunction();
        if (!all.offered().isEmpty() && !all.offered().equals(given.offered())) {
            return true;
        }
        if (all.values().size() != given.values().size() || !given.values().containsAll(all.values())) {
            // Some of an enum's values are still of that enum's type.
            boolean subset = all.values().size() > 1 && whole.name == null;
            if (!subset
                    || !(choice
                            || given.values().containsAll(all.values())
                            || given.offered().containsAll(all.values()))) {
                return true;
            }
        }
        if (choice) {
            return false;
        }
        List<String> types = all.types();
        return !types.equals(given.types())
                || (types.size() == 1 && Formats.kindOf(types.get(0), all) != Formats.kindOf(types.get(0), given));
    }

    /** Whether a schema says anything about the type of its values. */
    static boolean describes(@Nullable SchemaNode schema) {
        return schema != null
                && (!schema.conjunction().types().isEmpty()
                        || schema.conjunction().parts.stream().anyMatch(Conjunction::hasAlternatives));
    }
}
