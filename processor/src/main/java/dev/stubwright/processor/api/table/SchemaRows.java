package dev.stubwright.processor.api.table;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Kind;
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
    private static final Set<String> LISTS = Set.of(Keys.ALL_OF, Keys.ANY_OF, Keys.ONE_OF, Keys.PREFIX_ITEMS);
    private static final List<String> ANNOTATIONS = List.of(
            Keys.FORMAT,
            Keys.DESCRIPTION,
            Keys.DEFAULT,
            Keys.EXAMPLES,
            Keys.READ_ONLY,
            Keys.WRITE_ONLY,
            Keys.CONTENT_ENCODING,
            Keys.XML);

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
        row.put(Keys.NAME, named == null ? null : named.name());
        List<String> types = schema.types();
        row.put(Keys.TYPE, types.size() == 1 ? types.get(0) : types);
        SchemaNode like = schema.like();
        for (String keyword : ANNOTATIONS) {
            Object value = schema.annotation(keyword);
            if (value != null && (like == null || !value.equals(like.annotation(keyword)))) {
                row.always(keyword, value);
            }
        }
    }

    private void assertions() {
        row.put(Keys.NEVER, schema.isNever())
                .put(Keys.NULLABLE, schema.isMarkedNullable())
                .put(Keys.BLANK, schema.isMarkedBlank());
        if (schema.values() != null) {
            row.always(Keys.ENUM, schema.values());
        }
        row.put(Keys.REQUIRED, schema.required());
        schema.assertions().forEach(row::put);
        schema.appliedByName().forEach((keyword, members) -> row.put(keyword, cells(members)));
        schema.applied().forEach((keyword, members) -> {
            boolean saidByLike = keyword.equals(Keys.ALL_OF) && members.size() == 1 && schema.like() != null;
            if (!saidByLike) {
                row.always(keyword, LISTS.contains(keyword) ? cells(members) : cellOf.apply(members.get(0)));
            }
        });
    }

    private void shape() {
        if (schema.takesNull() != (schema.isMarkedNullable() || schema.types().contains("null"))) {
            row.always(Keys.TAKES_NULL, schema.takesNull());
        }
        Shape shape = schema.shape();
        SchemaNode like = schema.like();
        List<Object> implied = schema.values() != null
                ? schema.values().stream()
                        .filter(value -> !(value instanceof JsonNull))
                        .toList()
                : like != null ? valuesOf(like) : List.of();
        if (!valuesOf(schema).equals(implied)) {
            row.always(Keys.VALUES, valuesOf(schema));
        }
        Set<String> required = like != null ? shape.owner().allRequired() : new HashSet<>(schema.required());
        if (!schema.allRequired().equals(required)) {
            row.always(Keys.REQUIRED_FIELDS, schema.allRequired());
        }
        if (like != null) {
            row.always(Keys.LIKE, cellOf.apply(like));
            return;
        }
        if (shape.kind()
                != Kind.impliedBy(schema.types().isEmpty() ? "" : schema.types().get(0))) {
            row.always(Keys.KIND, shape.kind().name());
        }
        row.put(Keys.AS, shape.jdkType() == null ? null : shape.jdkType().name())
                .put(Keys.CONVERTER, shape.converter());
        switch (shape.kind()) {
            case LIST -> inner(Keys.ITEM, Keys.ITEMS);
            case MAP -> inner(Keys.REST, Keys.ADDITIONAL_PROPERTIES);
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
            row.always(stated, inner == null ? Map.of(Keys.TAKES_NULL, true) : cellOf.apply(inner));
        }
    }

    private void object(Shape shape) {
        if (!List.copyOf(shape.fields().entrySet())
                .equals(List.copyOf(schema.byName(Keys.PROPERTIES).entrySet()))) {
            row.always(Keys.FIELDS, cells(shape.fields()));
        }
        row.put(Keys.FILLS, shape.fills());
        inner(Keys.REST, Keys.ADDITIONAL_PROPERTIES);
    }

    private void union(Shape shape) {
        List<SchemaNode> variants = shape.variants();
        if (!variants.equals(schema.all(schema.applied().containsKey(Keys.ONE_OF) ? Keys.ONE_OF : Keys.ANY_OF))) {
            row.always(Keys.VARIANTS, cells(variants));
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
                Keys.DISCRIMINATOR,
                new Cells()
                        .always(Keys.PROPERTY, shape.discriminator())
                        .put(Keys.MAPPING, mapping)
                        .put(Keys.UNMAPPED, shape.isUnmapped())
                        .put(Keys.DEFAULT, indexes.get(shape.fallback())));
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
