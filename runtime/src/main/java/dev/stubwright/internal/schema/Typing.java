package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.support.Conversion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a row says of a schema's Java type. A row states it only where the schema's keywords do not imply it. */
final class Typing {
    /**
     * A discriminator.
     *
     * @param mapping several variants for one value where they share it
     * @param unmapped the description gave no mapping, so the values are only the variants' names
     */
    record Tagging(
            String property,
            Map<String, List<Descriptor>> mapping,
            @Nullable Descriptor fallback,
            boolean unmapped) {}

    /** The schema whose shape and annotations this one borrows. */
    final @Nullable Descriptor like;

    final Kind kind;
    final @Nullable JdkType jdkType;
    final @Nullable Conversion<?, ?> conversion;
    final boolean takesNull;

    /** Null where the schema lists none of its own. */
    final @Nullable List<Object> values;

    /** Null where the schema requires no more than its shape does. */
    final @Nullable List<String> requiredFields;

    final Map<String, Descriptor> fields;
    final Map<String, Object> fills;
    final @Nullable Descriptor item;
    final @Nullable Descriptor rest;
    final List<Descriptor> variants;
    final @Nullable Tagging tagging;

    Typing(Tables tables, TableRow row, Keywords keywords) {
        like = tables.schemaIfAny(row.get(Keys.LIKE));
        kind = row.has(Keys.KIND)
                ? Kind.valueOf(row.text(Keys.KIND, ""))
                : Kind.impliedBy(keywords.types.isEmpty() ? "" : keywords.types.get(0));
        jdkType = row.has(Keys.AS) ? JdkType.valueOf(row.text(Keys.AS, "")) : null;
        conversion = row.has(Keys.CONVERTER) ? tables.conversion(row.text(Keys.CONVERTER, "")) : null;
        takesNull = row.flag(Keys.TAKES_NULL, keywords.nullable || keywords.types.contains("null"));
        values = row.has(Keys.VALUES) ? row.list(Keys.VALUES) : keywords.allowed;
        requiredFields = row.has(Keys.REQUIRED_FIELDS) ? row.texts(Keys.REQUIRED_FIELDS) : null;
        fields = row.has(Keys.FIELDS) ? tables.schemasByName(row, Keys.FIELDS) : keywords.properties;
        fills = row.row(Keys.FILLS).cells;
        item = row.has(Keys.ITEM) ? tables.schema(row.get(Keys.ITEM)) : keywords.items;
        rest = row.has(Keys.REST) ? tables.schema(row.get(Keys.REST)) : keywords.additionalProperties;
        variants = row.has(Keys.VARIANTS) ? tables.schemas(row, Keys.VARIANTS) : keywords.alternatives();
        tagging = row.has(Keys.DISCRIMINATOR) ? tagging(row.row(Keys.DISCRIMINATOR), variants) : null;
    }

    private static Tagging tagging(TableRow row, List<Descriptor> variants) {
        Map<String, List<Descriptor>> mapping = new LinkedHashMap<>();
        TableRow targets = row.row(Keys.MAPPING);
        for (String value : targets.cells.keySet()) {
            List<Descriptor> named = new ArrayList<>();
            for (Object index : targets.list(value)) {
                named.add(variants.get(((Long) index).intValue()));
            }
            mapping.put(value, named);
        }
        Descriptor fallback = row.get(Keys.DEFAULT) instanceof Long index ? variants.get(index.intValue()) : null;
        return new Tagging(row.text(Keys.PROPERTY, ""), mapping, fallback, row.flag(Keys.UNMAPPED));
    }
}
