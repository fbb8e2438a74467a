package dev.stubwright.processor.api.table;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonNull;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** A schema's row: its assertions as they stand, and its shape only where they do not imply it. */
final class SchemaRows {
    private static final Set<String> LISTS = Set.of("allOf", "anyOf", "oneOf", "prefixItems");
    private static final List<String> ANNOTATIONS =
            List.of("format", "description", "default", "examples", "readOnly", "writeOnly", "contentEncoding", "xml");

    private final SchemaNode schema;
    private final Function<SchemaNode, Object> cellOf;
    private final Cells row = new Cells();

    private SchemaRows(SchemaNode schema, Function<SchemaNode, Object> cellOf) {
        this.schema = schema;
        this.cellOf = cellOf;
    }

    /** {@code cellOf} is called once for each mention of another schema. */
    static Cells of(SchemaNode schema, Function<SchemaNode, Object> cellOf) {
        SchemaRows rows = new SchemaRows(schema, cellOf);
        rows.annotations();
        rows.assertions();
        if (schema.isShaped()) {
            rows.shape();
        }
        return rows.row;
    }

    private void annotations() {
        SchemaNode member = schema.member();
        SchemaNode named = member == null ? schema : member.named();
        row.put("name", named == null ? null : named.name());
        List<String> types = schema.types();
        row.put("type", types.size() == 1 ? types.get(0) : types);
        SchemaNode like = schema.like();
        for (String keyword : ANNOTATIONS) {
            Object value = schema.annotation(keyword);
            if (value != null && (like == null || !value.equals(like.annotation(keyword)))) {
                row.always(keyword, value);
            }
        }
    }

    private void assertions() {
        row.put("never", schema.isNever()).put("nullable", schema.isMarkedNullable());
        if (schema.values() != null) {
            row.always("enum", schema.values());
        }
        row.put("required", schema.required());
        schema.assertions().forEach(row::put);
        schema.appliedByName().forEach((keyword, members) -> row.put(keyword, cells(members)));
        schema.applied().forEach((keyword, members) -> {
            boolean saidByLike = keyword.equals("allOf") && members.size() == 1 && schema.like() != null;
            if (!saidByLike) {
                row.always(keyword, LISTS.contains(keyword) ? cells(members) : cellOf.apply(members.get(0)));
            }
        });
    }

    private void shape() {
        if (schema.takesNull() != (schema.isMarkedNullable() || schema.types().contains("null"))) {
            row.always("takesNull", schema.takesNull());
        }
        Shape shape = schema.shape();
        SchemaNode like = schema.like();
        List<Object> implied = schema.values() != null
                ? schema.values().stream()
                        .filter(value -> !(value instanceof JsonNull))
                        .toList()
                : like != null ? valuesOf(like) : List.of();
        if (!valuesOf(schema).equals(implied)) {
            row.always("values", valuesOf(schema));
        }
        Set<String> required = like != null ? shape.owner().allRequired() : new HashSet<>(schema.required());
        if (!schema.allRequired().equals(required)) {
            row.always("requiredFields", schema.allRequired());
        }
        if (like != null) {
            row.always("like", cellOf.apply(like));
            return;
        }
        if (shape.kind()
                != Kind.impliedBy(schema.types().isEmpty() ? "" : schema.types().get(0))) {
            row.always("kind", shape.kind().name());
        }
        switch (shape.kind()) {
            case LIST -> inner("item", "items");
            case MAP -> inner("rest", "additionalProperties");
            case OBJECT -> object(shape);
            case UNION -> union(shape);
            default -> {}
        }
    }

    private static List<Object> valuesOf(SchemaNode schema) {
        return schema.like() == null && schema.shape().isEnum() ? schema.shape().values() : schema.allowedValues();
    }

    private void inner(String stated, String implied) {
        SchemaNode inner = schema.shape().inner();
        if (!Objects.equals(inner, schema.one(implied))) {
            row.always(stated, inner == null ? Map.of("takesNull", true) : cellOf.apply(inner));
        }
    }

    private void object(Shape shape) {
        if (!List.copyOf(shape.fields().entrySet())
                .equals(List.copyOf(schema.byName("properties").entrySet()))) {
            row.always("fields", cells(shape.fields()));
        }
        row.put("fills", shape.fills());
        inner("rest", "additionalProperties");
    }

    private void union(Shape shape) {
        List<SchemaNode> variants = shape.variants();
        if (!variants.equals(schema.all(schema.applied().containsKey("oneOf") ? "oneOf" : "anyOf"))) {
            row.always("variants", cells(variants));
        }
        if (shape.discriminator() == null) {
            return;
        }
        Map<SchemaNode, Integer> indexes = new HashMap<>();
        variants.forEach(variant -> indexes.put(variant, indexes.size()));
        Map<String, Object> mapping = new LinkedHashMap<>();
        shape.mapping().forEach((value, named) -> {
            List<Integer> found = named.stream()
                    .map(variant -> requireNonNull(indexes.get(variant)))
                    .toList();
            mapping.put(value, found.size() == 1 ? found.get(0) : found);
        });
        row.always(
                "discriminator",
                new Cells()
                        .always("property", shape.discriminator())
                        .put("mapping", mapping)
                        .put("default", indexes.get(shape.fallback())));
    }

    private List<Object> cells(List<SchemaNode> schemas) {
        return schemas.stream().map(cellOf).toList();
    }

    private Map<String, Object> cells(Map<String, SchemaNode> schemas) {
        Map<String, Object> cells = new LinkedHashMap<>();
        schemas.forEach((name, member) -> cells.put(name, cellOf.apply(member)));
        return cells;
    }
}
