package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.JsonNull;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schema together with everything that it includes through {@code allOf} and references. */
final class Conjunction {
    /** What is included comes first, and the schema itself last. */
    final List<SchemaNode> parts;

    /** The types that every part allows, null aside; where parts contradict each other, the later one's. */
    final List<String> statedTypes;

    /** A part whose types contradict those before it. */
    @Nullable
    SchemaNode contradiction;

    /** A part that includes the schema again. */
    @Nullable
    SchemaNode cycle;

    private final SchemaNode schema;
    private @Nullable Map<String, List<SchemaNode>> declarers;
    private @Nullable List<Object> values;

    Conjunction(SchemaNode schema) {
        this.schema = schema;
        if (schema.applied.containsKey("allOf")) {
            parts = new ArrayList<>();
            collect(schema, new HashSet<>());
        } else {
            parts = List.of(schema);
        }
        List<String> types = List.of();
        for (SchemaNode part : parts) {
            List<String> own = part.types.contains("null") ? part.types.subList(0, part.types.size() - 1) : part.types;
            List<String> common = types.isEmpty() || own.isEmpty() ? List.of() : intersection(types, own);
            if (common.isEmpty() && !own.isEmpty() && !types.isEmpty()) {
                contradiction = part;
            }
            types = !common.isEmpty() ? common : own.isEmpty() ? types : own;
        }
        statedTypes = types;
    }

    private void collect(SchemaNode part, Set<SchemaNode> seen) {
        if (seen.add(part)) {
            for (SchemaNode included : part.all("allOf")) {
                cycle = included.equals(schema) ? part : cycle;
                collect(included, seen);
            }
            parts.add(part);
        }
    }

    private static List<String> intersection(List<String> left, List<String> right) {
        return Stream.concat(left.stream(), right.stream())
                .filter(type -> admits(left, type) && admits(right, type))
                .distinct()
                .toList();
    }

    static boolean admits(List<String> types, String type) {
        return types.contains(type) || (type.equals("integer") && types.contains("number"));
    }

    static boolean hasAlternatives(SchemaNode schema) {
        return schema.applied.containsKey("oneOf") || schema.applied.containsKey("anyOf");
    }

    static List<SchemaNode> alternativesOf(SchemaNode schema) {
        return schema.all(schema.applied.containsKey("oneOf") ? "oneOf" : "anyOf");
    }

    /** The schema, and the parts that were written inside it. */
    List<SchemaNode> inlineParts() {
        return parts.stream().filter(this::isInline).toList();
    }

    private boolean isInline(SchemaNode part) {
        return part.equals(schema)
                || (part.site != null && part.site.role() == Site.Role.PART && isInline(part.site.parent()));
    }

    boolean describesItems() {
        return having("items").stream().anyMatch(part -> Aliases.describes(part.one("items")));
    }

    boolean includesNamed() {
        return parts.stream().anyMatch(part -> part.name != null);
    }

    /** The stated types; with none, those that the other keywords suggest. */
    List<String> types() {
        if (!statedTypes.isEmpty()) {
            boolean numbers = statedTypes.contains("number") && statedTypes.contains("integer");
            return numbers
                    ? statedTypes.stream()
                            .filter(type -> !type.equals("integer"))
                            .toList()
                    : statedTypes;
        }
        List<Object> listed = values().isEmpty() ? offered() : values();
        if (!listed.isEmpty()) {
            Set<String> types = new LinkedHashSet<>();
            listed.forEach(value -> types.add(Literals.typeOf(value)));
            types.removeIf(type -> type.equals("integer") && types.contains("number"));
            return List.copyOf(types);
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            String suggested = suggestedType(parts.get(i));
            if (suggested != null) {
                return List.of(suggested);
            }
        }
        return List.of();
    }

    private static @Nullable String suggestedType(SchemaNode part) {
        if (part.appliedByName.containsKey("properties")
                || part.appliedByName.containsKey("patternProperties")
                || (part.rest() != null && !hasAlternatives(part))) {
            return "object";
        }
        if (part.applied.containsKey("items") || part.applied.containsKey("prefixItems")) {
            boolean offersMore = alternativesOf(part).stream()
                    .anyMatch(member -> !List.of("array", "null").containsAll(member.types));
            return offersMore ? null : "array";
        }
        if (hasAlternatives(part)) {
            return null;
        }
        String byFormat = Formats.typeOf(part);
        Set<String> bounds = part.assertions.keySet();
        if (byFormat != null
                || bounds.contains("pattern")
                || bounds.contains("minLength")
                || bounds.contains("maxLength")) {
            return byFormat != null ? byFormat : "string";
        }
        return bounds.contains("minimum") || bounds.contains("maximum") ? "number" : null;
    }

    /** The values that every part allows, null aside; where that leaves none, the last part's. */
    List<Object> values() {
        if (values == null) {
            Map<Object, Object> common = new LinkedHashMap<>();
            for (SchemaNode part : parts) {
                Map<Object, Object> own = new LinkedHashMap<>();
                for (Object value : part.values == null ? List.of() : part.values) {
                    own.putIfAbsent(Literals.key(value), value);
                }
                own.remove(JsonNull.NULL);
                if (!Collections.disjoint(own.keySet(), common.keySet())) {
                    own.keySet().retainAll(common.keySet());
                }
                common = own.isEmpty() ? common : own;
            }
            values = List.copyOf(common.values());
        }
        return values;
    }

    /** The values of the last part that is an open enum, unless another part closes it. */
    List<Object> offered() {
        List<Object> offered = List.of();
        for (SchemaNode part : parts) {
            offered = part.offered.isEmpty() ? offered : part.offered;
        }
        return values().isEmpty() ? offered : List.of();
    }

    /** The last part's text for an annotation, or empty. */
    String text(String annotation) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i).annotations.get(annotation) instanceof String text) {
                return text;
            }
        }
        return "";
    }

    /** The parts that declare each property. */
    Map<String, List<SchemaNode>> declarers() {
        if (declarers == null) {
            declarers = new LinkedHashMap<>();
            for (SchemaNode part : parts) {
                for (String name : part.byName("properties").keySet()) {
                    declarers
                            .computeIfAbsent(name, unused -> new ArrayList<>(1))
                            .add(part);
                }
            }
        }
        return declarers;
    }

    Set<String> required() {
        Set<String> required = new LinkedHashSet<>();
        parts.forEach(part -> required.addAll(part.required));
        return required;
    }

    /** The parts that have a keyword whose value is a schema. */
    List<SchemaNode> having(String keyword) {
        List<SchemaNode> having = new ArrayList<>(1);
        for (SchemaNode part : parts) {
            if (part.applied.containsKey(keyword)) {
                having.add(part);
            }
        }
        return having;
    }

    /** The nearest part that has a discriminator. */
    @Nullable
    SchemaNode discriminating() {
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i).discriminator != null) {
                return parts.get(i);
            }
        }
        return null;
    }
}
