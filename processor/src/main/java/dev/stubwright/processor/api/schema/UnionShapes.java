package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variants of unions: from {@code oneOf} and {@code anyOf}, from a base's descendants, or from a list of types. */
final class UnionShapes {
    private final Map<SchemaNode, List<SchemaNode>> descendants = new HashMap<>();

    UnionShapes(List<SchemaNode> schemas) {
        for (SchemaNode schema : schemas) {
            if (schema.name != null && !schema.reference && schema.applied.containsKey("allOf")) {
                for (SchemaNode part : schema.conjunction().parts) {
                    if (part.discriminator != null && !part.equals(schema)) {
                        descendants
                                .computeIfAbsent(part, unused -> new ArrayList<>())
                                .add(schema);
                    }
                }
            }
        }
    }

    static Shape ofTypes(SchemaNode schema, List<String> types) {
        Shape union = new Shape(schema, Kind.UNION);
        List<SchemaNode> variants = new ArrayList<>();
        for (String type : types) {
            SchemaNode variant = part(schema, Site.Role.VARIANT, Integer.toString(variants.size()), List.of(schema));
            variant.types = List.of(type);
            variants.add(variant);
        }
        union.variants = variants;
        return union;
    }

    private static SchemaNode part(SchemaNode union, Site.Role role, String label, List<SchemaNode> members) {
        SchemaNode variant = SchemaNode.implied(new Site(union, role, label), "allOf", members);
        variant.concrete = true;
        return variant;
    }

    /** Null unless the schema has a discriminator and something for it to choose from. */
    @Nullable
    Shape ofBase(SchemaNode schema) {
        Discriminator discriminator = schema.discriminator;
        if (discriminator == null) {
            return null;
        }
        Set<SchemaNode> members = new LinkedHashSet<>(descendants.getOrDefault(schema, List.of()));
        // Some generators copy a base's whole mapping into each child, where it names siblings.
        if (schema.conjunction().parts.stream().noneMatch(part -> part.discriminator != null && !part.equals(schema))) {
            members.addAll(targetsOf(discriminator));
        }
        members.remove(schema);
        if (members.isEmpty()) {
            return null;
        }
        Map<SchemaNode, SchemaNode> variants = new LinkedHashMap<>();
        SchemaNode base = part(schema, Site.Role.BASE, "", List.of(schema));
        base.member = schema;
        variants.put(schema, base);
        members.forEach(member -> variants.put(member, member));
        return union(schema, variants, discriminator);
    }

    Shape ofChoice(SchemaNode schema, SchemaNode choice) {
        List<SchemaNode> members = new ArrayList<>(Choices.membersOf(choice));
        Discriminator own = schema.discriminator != null ? schema.discriminator : choice.discriminator;
        if (own != null) {
            for (SchemaNode target : targetsOf(own)) {
                if (!target.equals(schema) && members.stream().noneMatch(member -> stands(member, target))) {
                    members.add(target);
                }
            }
        }
        Map<SchemaNode, SchemaNode> variants = new LinkedHashMap<>();
        for (SchemaNode member : joinScalars(schema, members)) {
            SchemaNode variant = member;
            if (needsUnionsOwn(schema.conjunction(), member.conjunction())) {
                variant = part(schema, Site.Role.VARIANT, Integer.toString(variants.size()), List.of(schema, member));
                variant.member = member;
            }
            variants.put(member, variant);
        }
        return union(schema, variants, own != null ? own : inherited(members));
    }

    private static List<SchemaNode> targetsOf(Discriminator discriminator) {
        List<SchemaNode> targets = new ArrayList<>(discriminator.mapping().values());
        if (discriminator.fallback() != null) {
            targets.add(discriminator.fallback());
        }
        return targets;
    }

    /** Whether a member is a target, or was written around it. */
    private static boolean stands(SchemaNode member, SchemaNode target) {
        return member.equals(target)
                || (member.name == null && member.all("allOf").contains(target));
    }

    /** Inline scalars of one type, such as a few constants beside an object, make one variant. */
    private static List<SchemaNode> joinScalars(SchemaNode union, List<SchemaNode> members) {
        Map<Object, List<SchemaNode>> groups = new LinkedHashMap<>();
        for (SchemaNode member : members) {
            Conjunction own = member.conjunction();
            String type = own.includesNamed() || !Choices.of(own).isEmpty() ? null : ScalarShapes.typeOf(own);
            Object group = type == null || Formats.kindOf(type, own) == Kind.BINARY ? member : type;
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(member);
        }
        List<SchemaNode> joined = new ArrayList<>();
        for (List<SchemaNode> group : groups.values()) {
            Site site = new Site(union, Site.Role.VARIANT, Integer.toString(joined.size()));
            joined.add(
                    group.size() == 1 || groups.size() == 1 ? group.get(0) : SchemaNode.implied(site, "anyOf", group));
        }
        return joined;
    }

    /** Whether a member lacks properties, or a type, that are written beside the choice. */
    private static boolean needsUnionsOwn(Conjunction union, Conjunction member) {
        List<String> types = member.types();
        if (types.isEmpty() && Choices.of(member).isEmpty()) {
            return !union.types().isEmpty();
        }
        if (types.equals(List.of("array"))) {
            return union.describesItems() && !member.describesItems();
        }
        return (types.isEmpty() || types.contains("object"))
                && !covers(member, union.declarers().keySet(), new HashSet<>());
    }

    private static boolean covers(Conjunction member, Set<String> names, Set<Conjunction> seen) {
        if (member.declarers().keySet().containsAll(names) || !seen.add(member)) {
            return true;
        }
        List<SchemaNode> choices = Choices.of(member);
        return choices.size() == 1
                && Choices.membersOf(choices.get(0)).stream()
                        .allMatch(inner -> covers(inner.conjunction(), names, seen));
    }

    /** The discriminator of a base that all members extend. */
    private static @Nullable Discriminator inherited(List<SchemaNode> members) {
        Set<@Nullable SchemaNode> bases = new HashSet<>();
        members.forEach(member -> bases.add(member.conjunction().discriminating()));
        SchemaNode base = bases.size() == 1 ? bases.iterator().next() : null;
        boolean extended = base != null
                && !Conjunction.hasAlternatives(base)
                && members.stream().allMatch(member -> member.name != null && !member.equals(base));
        return base != null && extended ? base.discriminator : null;
    }

    private static Shape union(
            SchemaNode schema, Map<SchemaNode, SchemaNode> variantsByMember, @Nullable Discriminator discriminator) {
        Shape union = new Shape(schema, Kind.UNION);
        union.variants = List.copyOf(variantsByMember.values());
        if (discriminator == null) {
            return union;
        }
        union.discriminator = discriminator.property();
        union.written = discriminator;
        discriminator.mapping().forEach((value, target) -> {
            SchemaNode variant = variantFor(target, variantsByMember);
            if (variant != null) {
                union.mapping.put(value, List.of(variant));
            }
        });
        SchemaNode fallback = discriminator.fallback();
        union.fallback = fallback == null ? null : variantFor(fallback, variantsByMember);
        return union;
    }

    private static @Nullable SchemaNode variantFor(SchemaNode target, Map<SchemaNode, SchemaNode> variantsByMember) {
        SchemaNode exact = variantsByMember.get(target);
        if (exact != null) {
            return exact;
        }
        for (Map.Entry<SchemaNode, SchemaNode> entry : variantsByMember.entrySet()) {
            if (stands(entry.getKey(), target)) {
                return entry.getValue();
            }
        }
        return null;
    }
}
