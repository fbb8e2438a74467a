package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the shape of each schema that a value is read by. */
final class Shapes {
    /** With this many types, a list of them says nothing that {@code Object} does not. */
    private static final int ALL_TYPES = 5;

    private final TypeRules rules;
    private final Conversions conversions;
    private final Diagnostics diagnostics;
    private final UnionShapes unions;
    private final Merges merges = new Merges();
    private final List<Shape> defined = new ArrayList<>();

    private @Nullable Twins twins;

    Shapes(List<SchemaNode> schemas, TypeRules rules, Conversions conversions, Diagnostics diagnostics) {
        this.rules = rules;
        this.conversions = conversions;
        this.diagnostics = diagnostics;
        this.unions = new UnionShapes(schemas);
    }

    /** Shapes a schema and all that its values reach. */
    void shapeAll(SchemaNode root) {
        int first = defined.size();
        of(root);
        for (int next = first; next < defined.size(); next++) {
            defined.get(next).reach().forEach(this::of);
        }
        if (twins != null) {
            defined.subList(first, defined.size()).forEach(twins::link);
        }
    }

    /** Shapes the components, which later inline schemas may turn out to repeat. */
    void shapeComponents(Collection<SchemaNode> components) {
        components.forEach(this::shapeAll);
        if (rules.findsTwins()) {
            twins = new Twins(components);
            defined.forEach(twins::link);
        }
    }

    /** Settles what depends on every union being known. */
    void finish() {
        Mappings.settle(defined, diagnostics);
        conversions.finish();
    }

    private Shape of(SchemaNode schema) {
        if (schema.shape != null) {
            return schema.shape;
        }
        SchemaNode target = Aliases.targetOf(schema);
        if (target != null && !extendsClass(schema, target) && conversions.agree(schema, target)) {
            schema.like = target;
            schema.shape = of(target);
        } else {
            report(schema);
            schema.shape = define(schema);
            conversions.apply(schema.shape);
            defined.add(schema.shape);
        }
        return schema.shape;
    }

    /** A component that extends an object is a class of its own, even if it adds nothing yet. */
    private static boolean extendsClass(SchemaNode schema, SchemaNode target) {
        Conjunction parent = target.conjunction();
        return schema.name != null
                && !schema.reference
                && Choices.of(parent).isEmpty()
                && (!parent.declarers().isEmpty() || parent.discriminating() != null);
    }

    private void report(SchemaNode schema) {
        Conjunction all = schema.conjunction();
        if (all.cycle != null) {
            diagnostics.report(
                    Rule.ALL_OF_CYCLE,
                    all.cycle.source,
                    "The schema " + schema + " includes itself through allOf; each part counts once.");
        }
        if (all.contradiction != null) {
            diagnostics.report(
                    Rule.ALL_OF_CONFLICT,
                    all.contradiction.source,
                    "No value has both this type and the one that allOf joins it to; this one is used.");
        }
    }

    private Shape define(SchemaNode schema) {
        Conjunction all = schema.conjunction();
        List<SchemaNode> choices = Choices.of(all);
        if (choices.size() == 1 && !rules.joins(all, choices.get(0))) {
            Shape scalar = ScalarShapes.ofChoice(schema, choices.get(0), rules);
            return scalar != null ? scalar : union(schema, choices.get(0));
        }
        Shape base = choices.isEmpty() ? unions.ofBase(schema) : null;
        if (base != null) {
            return base;
        }
        List<String> types = rules.typesOf(all);
        if (types.size() > 1 && (types.size() < ALL_TYPES || !all.declarers().isEmpty())) {
            return UnionShapes.ofTypes(schema, types);
        }
        boolean object = types.isEmpty() && (!choices.isEmpty() || all.discriminating() != null);
        if (object || types.equals(List.of("object"))) {
            return object(schema, choices);
        }
        if (types.equals(List.of("array"))) {
            Shape list = new Shape(schema, Kind.LIST);
            list.inner = merges.item(schema);
            return list;
        }
        return types.size() == 1 ? ScalarShapes.of(schema, types.get(0)) : new Shape(schema, Kind.ANY);
    }

    private Shape union(SchemaNode schema, SchemaNode choice) {
        Shape union = unions.ofChoice(schema, choice);
        if (rules.keepsOwnProperties()) {
            schema.conjunction()
                    .declarers()
                    .forEach((name, declarers) -> union.own.put(name, merges.property(schema, name, declarers)));
        }
        return union;
    }

    /** Several choices at once would multiply into too many variants, so their properties become optional ones. */
    private Shape object(SchemaNode schema, List<SchemaNode> choices) {
        Conjunction all = schema.conjunction();
        Shape shape = new Shape(schema, Kind.OBJECT);
        all.declarers().forEach((name, declarers) -> shape.fields.put(name, merges.property(schema, name, declarers)));
        Merges.offeredProperties(schema, choices).forEach(shape.fields::putIfAbsent);
        shape.inner = merges.rest(schema);
        boolean closed = shape.inner != null && shape.inner.never;
        if (shape.fields.isEmpty() && !closed && all.discriminating() == null) {
            shape.kind = all.types().isEmpty() ? Kind.ANY : Kind.MAP;
        }
        return shape;
    }
}
