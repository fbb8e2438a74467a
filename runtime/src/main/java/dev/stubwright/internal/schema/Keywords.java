package dev.stubwright.internal.schema;

import dev.stubwright.support.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A schema's row, with the cells that hold other schemas turned into descriptors, which are not yet loaded. */
public final class Keywords {
    private static final Set<String> ONE_OR_LIST = Set.of(
            "like",
            "item",
            "rest",
            "variants",
            "items",
            "prefixItems",
            "contains",
            "unevaluatedItems",
            "additionalProperties",
            "unevaluatedProperties",
            "propertyNames",
            "allOf",
            "anyOf",
            "oneOf",
            "not",
            "if",
            "then",
            "else");
    private static final Set<String> BY_NAME = Set.of("fields", "properties", "patternProperties", "dependentSchemas");

    public final TableRow row;
    final @Nullable Table table;
    final boolean nullable;

    private final Map<String, List<Descriptor>> lists = new HashMap<>(4);
    private final Map<String, Map<String, Descriptor>> maps = new HashMap<>(4);

    Keywords(Tables tables, TableRow row, @Nullable Table table) {
        this.row = row;
        this.table = table;
        this.nullable = row.has("takesNull")
                ? row.flag("takesNull")
                : row.flag("nullable") || row.list("type").contains("null");
        for (String keyword : row.cells.keySet()) {
            if (ONE_OR_LIST.contains(keyword)) {
                List<Descriptor> list = new ArrayList<>();
                for (Object cell : row.list(keyword)) {
                    list.add(tables.schema(cell));
                }
                lists.put(keyword, list);
            } else if (BY_NAME.contains(keyword)) {
                Map<String, Descriptor> map = new LinkedHashMap<>();
                for (Map.Entry<String, Object> cell : row.row(keyword).cells.entrySet()) {
                    map.put(cell.getKey(), tables.schema(cell.getValue()));
                }
                maps.put(keyword, map);
            }
        }
    }

    public @Nullable Descriptor schema(String keyword) {
        List<Descriptor> list = schemas(keyword);
        return list.isEmpty() ? null : list.get(0);
    }

    public List<Descriptor> schemas(String keyword) {
        return lists.getOrDefault(keyword, List.of());
    }

    public Map<String, Descriptor> schemasByName(String keyword) {
        return maps.getOrDefault(keyword, Map.of());
    }

    /** The first of these keywords that the row has: a table states a shape only where the assertions do not. */
    String firstOf(String stated, String implied) {
        return row.has(stated) ? stated : implied;
    }
}
