package dev.stubwright.processor.api.schema;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells a {@code oneOf} or {@code anyOf} that offers different types from one that only constrains a single type. */
final class Choices {
    private Choices() {}

    /** The parts of a schema that leave a choice of types open. */
    static List<SchemaNode> of(Conjunction all) {
        List<SchemaNode> choices = new ArrayList<>(0);
        for (SchemaNode part : all.parts) {
            if (Conjunction.hasAlternatives(part) && !isMade(part, all) && !onlyConstrains(part, all)) {
                choices.add(part);
            }
        }
        return choices;
    }

    /** The alternatives that some value other than null can take. */
    static List<SchemaNode> membersOf(SchemaNode choice) {
        return Conjunction.alternativesOf(choice).stream()
                .filter(member -> !member.never && !Idioms.isNull(member))
                .distinct()
                .toList();
    }

    /** A variant that includes its own union has made the choice. */
    private static boolean isMade(SchemaNode choice, Conjunction all) {
        if (all.parts.size() == 1) {
            return false;
        }
        List<SchemaNode> including = all.parts.subList(all.parts.indexOf(choice) + 1, all.parts.size());
        for (SchemaNode part : including) {
            boolean mapped = choice.discriminator != null
                    && choice.discriminator.mapping().containsValue(part);
            if (mapped || (part.member != null && isFor(part, choice))) {
                return true;
            }
        }
        for (SchemaNode member : Conjunction.alternativesOf(choice)) {
            SchemaNode target = member.reference ? member.one("allOf") : member;
            if (including.contains(member) || including.contains(target)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a joined variant was made for this choice, and not for one around it. */
    private static boolean isFor(SchemaNode joined, SchemaNode choice) {
        SchemaNode union = joined.all("allOf").get(0);
        return union.conjunction().parts.contains(choice);
    }

    private static boolean onlyConstrains(SchemaNode choice, Conjunction all) {
        List<SchemaNode> members = membersOf(choice);
        List<String> types = all.types();
        if (types.equals(List.of("array")) && all.describesItems()) {
            return true;
        }
        if (choice.discriminator != null && !members.isEmpty()) {
            return false;
        }
        Set<String> declared = all.declarers().keySet();
        for (SchemaNode member : members) {
            Conjunction own = member.conjunction();
            boolean sameType = own.types().isEmpty()
                    || (own.types().equals(types)
                            && own.values().isEmpty()
                            && own.offered().isEmpty());
            if (!sameType
                    || !declared.containsAll(own.declarers().keySet())
                    || (own.includesNamed() && !own.declarers().isEmpty())
                    || !own.having("items").isEmpty()
                    || own.parts.stream().anyMatch(part -> Aliases.describes(part.rest()))
                    || own.parts.stream().anyMatch(part -> offersTypes(part, new HashSet<>()))) {
                return false;
            }
        }
        return true;
    }

    private static boolean offersTypes(SchemaNode schema, Set<SchemaNode> seen) {
        return seen.add(schema)
                && Conjunction.alternativesOf(schema).stream()
                        .anyMatch(member -> !member.conjunction().types().isEmpty()
                                || member.conjunction().parts.stream().anyMatch(part -> offersTypes(part, seen)));
    }
}
