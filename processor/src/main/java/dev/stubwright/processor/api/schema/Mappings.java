package dev.stubwright.processor.api.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Completes each discriminator's mapping with the values that it leaves implied, and finds what fills itself in. */
final class Mappings {
    private static final Set<Schema.Type> NUMERIC = Set.of(Schema.Type.INTEGER, Schema.Type.NUMBER, Schema.Type.UNION);

    private record Slot(Shape object, String property) {}

    private Mappings() {}

    static void settle(List<Shape> shapes, Diagnostics diagnostics) {
        Map<Slot, Set<String>> sent = new LinkedHashMap<>();
        Map<Slot, String> inherited = new LinkedHashMap<>();
        for (Shape shape : shapes) {
            fillConstants(shape);
            String property = shape.discriminator;
            if (property == null) {
                continue;
            }
            Levels.shareMappings(shape, property);
            sentValues(shape, property, diagnostics).forEach((variant, values) -> {
                Slot slot = new Slot(variant.shape(), property);
                sent.computeIfAbsent(slot, unused -> new LinkedHashSet<>()).addAll(values);
                if (shape.owner.equals(Levels.nearest(variant, property)) && !values.isEmpty()) {
                    inherited.put(slot, values.get(0));
                }
            });
        }
        sent.forEach((slot, values) -> {
            // A class that merely stands in unions is filled only if it needs the value and they agree on it.
            if (values.size() == 1 && slot.object.owner.allRequired().contains(slot.property)) {
                inherited.putIfAbsent(slot, values.iterator().next());
            }
        });
        inherited.forEach(Mappings::fill);
    }

    private static void fillConstants(Shape shape) {
        for (String name : shape.fields.isEmpty() ? Set.<String>of() : shape.owner.allRequired()) {
            SchemaNode field = shape.fields.get(name);
            if (field != null && field.allowedValues().size() == 1 && !field.flag("readOnly")) {
                shape.fills.put(name, field.allowedValues().get(0));
            }
        }
    }

    private static void fill(Slot slot, String text) {
        SchemaNode field = slot.object.fields.get(slot.property);
        if (field == null) {
            return;
        }
        Object value = text;
        if (field.shape().kind == Kind.BOOLEAN) {
            value = Boolean.valueOf(text);
        } else if (text.matches("-?\\d{1,18}") && NUMERIC.contains(field.shape().kind.type)) {
            value = new BigDecimal(text);
        }
        slot.object.fills.putIfAbsent(slot.property, value);
    }

    /** Adds the implied values to the mapping, and returns those of each variant's first source that gives any. */
    private static Map<SchemaNode, List<String>> sentValues(Shape union, String property, Diagnostics diagnostics) {
        boolean mapped = !union.mapping.isEmpty() || union.fallback != null;
        Map<SchemaNode, List<String>> sent = new LinkedHashMap<>();
        union.mapping.forEach((value, variants) -> sent.computeIfAbsent(variants.get(0), unused -> new ArrayList<>())
                .add(value));
        // A list of values that several variants inherit tells none of them apart.
        Map<SchemaNode, Integer> users = new HashMap<>();
        for (SchemaNode leaf : union.leaves()) {
            SchemaNode field = leaf.shape().fields.get(property);
            if (field != null) {
                users.merge(field, 1, Integer::sum);
            }
        }
        imply(union, sent, leaf -> {
            SchemaNode field = leaf.shape().fields.get(property);
            boolean own = field != null
                    && (users.getOrDefault(field, 0) == 1
                            || field.allowedValues().size() == 1);
            return field == null || !own
                    ? List.of()
                    : field.allowedValues().stream().map(String::valueOf).toList();
        });
        Levels.passDown(union, property, sent);
        imply(union, sent, Mappings::extensionValue);
        imply(union, sent, Mappings::nameValue);
        if (!mapped) {
            reportUnmapped(union, property, sent, diagnostics);
        }
        return sent;
    }

    static List<String> extensionValue(SchemaNode variant) {
        SchemaNode named = namedOf(variant);
        String value = named == null ? null : named.field("x-discriminator-value");
        value = value != null || named == null ? value : named.field("x-ms-discriminator-value");
        return value == null ? List.of() : List.of(value);
    }

    static List<String> nameValue(SchemaNode variant) {
        SchemaNode named = namedOf(variant);
        return named == null ? List.of() : List.of(requireNonNull(named.name));
    }

    /** A variant goes by its name for want of anything else, unless the description confirms that name as its value. */
    private static void reportUnmapped(
            Shape union, String property, Map<SchemaNode, List<String>> sent, Diagnostics diagnostics) {
        for (SchemaNode variant : union.variants) {
            List<String> name = nameValue(variant);
            SchemaNode field = variant.shape().fields.get(property);
            boolean confirmed = !extensionValue(variant).isEmpty()
                    || (field != null && field.allowedValues().containsAll(name));

            if (!variant.isBase() && !confirmed && name.equals(sent.get(variant))) {
                union.unmapped = true;
                diagnostics.report(
                        Rule.UNMAPPED_DISCRIMINATOR,
                        requireNonNull(union.written).source(),
                        "The discriminator '" + property
                                + "' has no mapping, so each variant is sent with its schema's name, which the server may not know.");
            }
        }
    }

    static @Nullable SchemaNode namedOf(SchemaNode variant) {
        SchemaNode member = variant.member == null ? variant : variant.member;
        SchemaNode target = member.name == null && member.reference
                ? member.all("allOf").stream().findFirst().orElse(member)
                : member;
        return target.named();
    }

    private static void imply(
            Shape union, Map<SchemaNode, List<String>> sent, Function<SchemaNode, List<String>> valuesOf) {
        Map<String, List<SchemaNode>> implied = new LinkedHashMap<>();
        Set<Shape> direct = new HashSet<>();
        union.variants.forEach(variant -> direct.add(variant.shape()));
        for (SchemaNode variant : union.variants) {
            Set<String> values = new LinkedHashSet<>(valuesOf.apply(variant));
            for (SchemaNode leaf : variant.shape().leaves()) {
                if (!direct.contains(leaf.shape())) {
                    values.addAll(valuesOf.apply(leaf));
                }
            }
            values.removeAll(union.mapping.keySet());
            values.forEach(value ->
                    implied.computeIfAbsent(value, unused -> new ArrayList<>()).add(variant));
            if (!values.isEmpty()) {
                sent.putIfAbsent(variant, List.copyOf(values));
            }
        }
        union.mapping.putAll(implied);
    }
}
