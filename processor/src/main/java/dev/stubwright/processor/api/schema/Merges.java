package dev.stubwright.processor.api.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The schemas of members and items that several parts of a schema describe at once. */
final class Merges {
    /** Recursive schemas merge into the same combination again, which has to be the same schema for that to end. */
    private record Key(SchemaNode origin, List<SchemaNode> members) {}

    private final Map<Key, SchemaNode> merged = new HashMap<>();

    SchemaNode property(SchemaNode owner, String name, List<SchemaNode> declarers) {
        return merge(
                owner,
                declarers,
                part -> requireNonNull(part.byName("properties").get(name)),
                Site.Role.PROPERTY,
                name);
    }

    /** The schema of every item. The positions of a tuple are its alternatives. */
    @Nullable
    SchemaNode item(SchemaNode owner) {
        List<SchemaNode> tuples = owner.conjunction().having("prefixItems");
        List<SchemaNode> lists = owner.conjunction().having("items");
        SchemaNode rest = lists.isEmpty()
                ? null
                : merge(owner, lists, part -> part.all("items").get(0), Site.Role.ITEM, "");
        if (tuples.isEmpty()) {
            return rest;
        }
        Set<SchemaNode> positions =
                new LinkedHashSet<>(tuples.get(tuples.size() - 1).all("prefixItems"));
        if (rest != null && !rest.never) {
            positions.add(rest);
        }
        boolean typed = positions.stream().allMatch(Aliases::describes);
        return typed ? anyOf(new Site(owner, Site.Role.ITEM, ""), positions) : null;
    }

    /** The schema of the properties that an object does not declare. */
    @Nullable
    SchemaNode rest(SchemaNode owner) {
        List<SchemaNode> declarers = owner.conjunction().parts.stream()
                .filter(part -> part.rest() != null)
                .toList();
        SchemaNode rest = declarers.isEmpty()
                ? null
                : merge(owner, declarers, part -> requireNonNull(part.rest()), Site.Role.VALUE, "");
        Set<SchemaNode> patterned = new LinkedHashSet<>();
        owner.conjunction()
                .parts
                .forEach(part ->
                        patterned.addAll(part.byName("patternProperties").values()));
        if (patterned.isEmpty()) {
            return rest;
        }
        if (rest != null && !rest.never) {
            patterned.add(rest);
        }
        // Beside declared properties, a pattern is mostly for extensions, and says nothing of other names.
        boolean typed = (rest != null || owner.conjunction().declarers().isEmpty())
                && patterned.stream().allMatch(Aliases::describes);
        return typed ? anyOf(new Site(owner, Site.Role.VALUE, ""), patterned) : null;
    }

    /** The properties that the alternatives of these choices declare. */
    static Map<String, SchemaNode> offeredProperties(SchemaNode owner, List<SchemaNode> choices) {
        Map<String, Set<SchemaNode>> offers = new LinkedHashMap<>();
        Set<SchemaNode> seen = new HashSet<>(choices);
        Deque<SchemaNode> pending = new ArrayDeque<>(choices);
        while (!pending.isEmpty()) {
            for (SchemaNode member : Choices.membersOf(pending.remove())) {
                for (SchemaNode part : member.conjunction().parts) {
                    part.byName("properties")
                            .forEach((name, schema) -> offers.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                                    .add(schema));
                    if (seen.add(part)) {
                        pending.add(part);
                    }
                }
            }
        }
        Map<String, SchemaNode> properties = new LinkedHashMap<>();
        offers.forEach((name, schemas) ->
                properties.put(name, anyOf(new Site(owner, Site.Role.PROPERTY, name), schemas)));
        return properties;
    }

    private static SchemaNode anyOf(Site site, Set<SchemaNode> members) {
        return members.size() == 1
                ? members.iterator().next()
                : SchemaNode.implied(site, "anyOf", List.copyOf(members));
    }

    private SchemaNode merge(
            SchemaNode owner,
            List<SchemaNode> declarers,
            UnaryOperator<SchemaNode> declared,
            Site.Role role,
            String label) {
        if (declarers.size() == 1) {
            return declared.apply(declarers.get(0));
        }
        List<SchemaNode> members = declarers.stream().map(declared).distinct().toList();
        if (members.size() == 1) {
            return members.get(0);
        }
        // The merge belongs to the first part that sees all of it, so that those who extend that part share it.
        SchemaNode home = owner.conjunction().parts.stream()
                .filter(part -> part.conjunction().parts.containsAll(declarers))
                .findFirst()
                .orElse(owner);
        SchemaNode origin = home;
        while (!origin.written && origin.site != null) {
            origin = origin.site.parent();
        }
        return merged.computeIfAbsent(
                new Key(origin, members), unused -> SchemaNode.implied(new Site(home, role, label), "allOf", members));
    }
}
