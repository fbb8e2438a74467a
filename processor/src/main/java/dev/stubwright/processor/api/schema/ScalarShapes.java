package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shapes of strings, numbers and booleans, and of choices among scalars of one type. */
final class ScalarShapes {
    private static final Set<String> SCALARS = Set.of("string", "integer", "number", "boolean");

    private ScalarShapes() {}

    static Shape of(SchemaNode schema, String type) {
        Conjunction all = schema.conjunction();
        Shape shape = new Shape(schema, Formats.kindOf(type, all));
        shape.open = !all.offered().isEmpty();
        return listed(shape, type, shape.open ? all.offered() : all.values(), List.of(all));
    }

    /** The schema's only type, if that is a scalar one. */
    static @Nullable String typeOf(Conjunction schema) {
        List<String> types = schema.types();
        return types.size() == 1 && SCALARS.contains(types.get(0)) ? types.get(0) : null;
    }

    /** An enum or a plain scalar, or null where callers are better served by a union. */
    static @Nullable Shape ofChoice(SchemaNode schema, SchemaNode choice, TypeRules rules) {
        Conjunction all = schema.conjunction();
        List<Conjunction> leaves = new ArrayList<>();
        collect(choice, leaves, new HashSet<>());
        String stated = all.statedTypes.isEmpty() ? null : typeOf(all);
        String type = stated != null ? stated : commonType(leaves);
        if (type == null) {
            return null;
        }
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        Map<Object, Object> values = new LinkedHashMap<>();
        boolean listed = true;
        boolean constants = true;
        boolean named = false;
        boolean open = false;
        for (Conjunction leaf : leaves) {
            kinds.add(Formats.kindOf(type, leaf));
            leaf.values().forEach(value -> values.putIfAbsent(Literals.key(value), value));
            leaf.offered().forEach(value -> values.putIfAbsent(Literals.key(value), value));
            listed &= !leaf.values().isEmpty();
            constants &= leaf.values().size() == 1;
            named |= leaf.includesNamed();
            open |= !leaf.includesNamed()
                    && leaf.values().isEmpty()
                    && leaf.text("format").isEmpty();
        }
        // Callers tell named variants apart, and bytes from text.
        if (stated == null && ((named && !constants && !open) || (kinds.size() > 1 && kinds.contains(Kind.BINARY)))) {
            return null;
        }
        Kind own = Formats.kindOf(type, all);
        Kind kind = own == Kind.impliedBy(type) && kinds.size() == 1
                ? kinds.iterator().next()
                : own;
        List<Object> allowed = !all.values().isEmpty() || !listed ? all.values() : List.copyOf(values.values());
        Shape shape = new Shape(schema, kind);
        // One word beside any string is a special case of a string, such as "latest" beside an id.
        shape.open = rules.opensEnums()
                && schema.written
                && type.equals("string")
                && allowed.isEmpty()
                && values.size() > 1
                && leaves.stream()
                        .allMatch(leaf -> !leaf.values().isEmpty()
                                || !leaf.offered().isEmpty()
                                || leaf.text("format").isEmpty());
        leaves.add(all);
        return listed(shape, type, shape.open ? List.copyOf(values.values()) : allowed, leaves);
    }

    private static void collect(SchemaNode choice, List<Conjunction> leaves, Set<SchemaNode> seen) {
        for (SchemaNode member : seen.add(choice) ? Choices.membersOf(choice) : List.<SchemaNode>of()) {
            List<SchemaNode> nested = Choices.of(member.conjunction());
            if (nested.size() == 1 && member.conjunction().values().isEmpty()) {
                collect(nested.get(0), leaves, seen);
            } else {
                leaves.add(member.conjunction());
            }
        }
    }

    private static @Nullable String commonType(List<Conjunction> leaves) {
        Set<String> types = new HashSet<>();
        for (Conjunction leaf : leaves) {
            String type = typeOf(leaf);
            if (type == null) {
                return null;
            }
            types.add(type);
        }
        return types.size() == 1 ? types.iterator().next() : null;
    }

    private static Shape listed(Shape shape, String type, List<Object> values, List<Conjunction> sources) {
        shape.values = values.stream()
                .filter(value -> Conjunction.admits(List.of(type), Literals.typeOf(value)))
                .toList();
        if (shape.values.size() < (shape.open ? 1 : 2)) {
            return shape;
        }
        if (shape.kind != Kind.INT && shape.kind != Kind.BINARY) {
            shape.kind = Kind.impliedBy(type);
        }
        for (Object value : shape.values) {
            if (value instanceof BigDecimal number && shape.kind != Kind.DECIMAL) {
                int bits = number.precision() - number.scale() > 20
                        ? Long.SIZE
                        : number.toBigInteger().bitLength();
                shape.kind = bits >= Long.SIZE ? Kind.DECIMAL : bits >= Integer.SIZE ? Kind.LONG : shape.kind;
            }
        }
        shape.labels = new HashMap<>();
        sources.forEach(source -> source.parts.forEach(part -> label(part, shape.labels)));
        return shape;
    }

    private static void label(SchemaNode part, Map<Object, Shape.Label> labels) {
        labels.putAll(part.labels);
        List<Object> values = part.values == null ? part.offered : part.values;
        List<String> names = part.source.strings("x-enum-varnames");
        List<String> descriptions = part.source.strings("x-enum-descriptions");
        if (values.size() == 1 && names.isEmpty() && part.labels.isEmpty()) {
            // A string is its own best name; a number needs the title.
            String name = values.get(0) instanceof String ? "" : part.source.string("title", "");
            labels.put(Literals.key(values.get(0)), new Shape.Label(name, part.description()));
            return;
        }
        for (int i = 0; i < values.size() && i < Math.max(names.size(), descriptions.size()); i++) {
            labels.put(
                    Literals.key(values.get(i)),
                    new Shape.Label(
                            i < names.size() ? names.get(i) : "", i < descriptions.size() ? descriptions.get(i) : ""));
        }
    }
}
