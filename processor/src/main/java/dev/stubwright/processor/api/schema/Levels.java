package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the discriminators at the levels of one hierarchy tell each other. */
final class Levels {
    private Levels() {}

    /** Adds to a union's mapping what the levels above and below it map on the same property. */
    static void shareMappings(Shape union, String property) {
        Map<SchemaNode, SchemaNode> holders = new LinkedHashMap<>();
        union.variants.forEach(variant -> hold(variant, variant, holders));
        Set<Shape> opened = new HashSet<>(Set.of(union));
        union.variants.forEach(variant -> holdWithin(variant, variant, holders, opened));
        Set<SchemaNode> levels = new LinkedHashSet<>(union.owner.conjunction().parts);
        holders.keySet().forEach(member -> levels.addAll(member.conjunction().parts));
        for (SchemaNode level : levels) {
            Discriminator written = level.discriminator;
            if (written != null && written.property().equals(property)) {
                written.mapping().forEach((value, target) -> {
                    SchemaNode holder = holders.get(target);
                    if (holder != null) {
                        union.mapping.putIfAbsent(value, List.of(holder));
                    }
                });
            }
        }
    }

    private static void hold(SchemaNode member, SchemaNode variant, Map<SchemaNode, SchemaNode> holders) {
        holders.putIfAbsent(member, variant);
        SchemaNode named = Mappings.namedOf(member);
        if (named != null) {
            holders.putIfAbsent(named, variant);
        }
    }

    private static void holdWithin(
            SchemaNode member, SchemaNode variant, Map<SchemaNode, SchemaNode> holders, Set<Shape> opened) {
        for (SchemaNode inner : opened.add(member.shape()) ? member.shape().variants : List.<SchemaNode>of()) {
            hold(inner, variant, holders);
            holdWithin(inner, variant, holders, opened);
        }
    }

    /**
     * A variant that is a union on another property, or on none, passes its value on to its own variants: the server
     * knows no other for them.
     *
     * @param sent the values of each variant so far
     */
    static void passDown(Shape union, String property, Map<SchemaNode, List<String>> sent) {
        List<SchemaNode> outermostFirst = union.variants.stream()
                .filter(variant ->
                        variant.shape().kind == Kind.UNION && !property.equals(variant.shape().discriminator))
                .sorted(Comparator.comparingInt(
                        variant -> variant.conjunction().parts.size()))
                .toList();
        for (SchemaNode variant : outermostFirst) {
            List<String> values = sent.getOrDefault(variant, List.of());
            if (values.isEmpty() && variant.shape().discriminator != null) {
                List<String> stated = Mappings.extensionValue(variant);
                values = stated.isEmpty() ? Mappings.nameValue(variant) : stated;
                values.forEach(value -> union.mapping.putIfAbsent(value, List.of(variant)));
            }
            List<SchemaNode> heirs = new ArrayList<>(variant.shape().variants);
            heirs.addAll(variant.shape().leaves());
            for (SchemaNode heir : heirs) {
                if (!values.isEmpty() && allows(heir, property, values.get(0))) {
                    sent.putIfAbsent(heir, values);
                }
            }
        }
    }

    private static boolean allows(SchemaNode variant, String property, String value) {
        SchemaNode field = variant.shape().fields.get(property);
        List<Object> listed = field == null ? List.of() : field.allowedValues();
        return listed.isEmpty() || listed.stream().map(String::valueOf).anyMatch(value::equals);
    }

    /** The nearest part of a schema that has a discriminator on this property. */
    static @Nullable SchemaNode nearest(SchemaNode schema, String property) {
        SchemaNode nearest = null;
        for (SchemaNode part : schema.conjunction().parts) {
            if (part.discriminator != null && part.discriminator.property().equals(property)) {
                nearest = part;
            }
        }
        return nearest;
    }
}
