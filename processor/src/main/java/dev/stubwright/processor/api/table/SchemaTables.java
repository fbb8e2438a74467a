package dev.stubwright.processor.api.table;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Decides which schemas get a table of their own. The rest stand inside the table that uses them. */
final class SchemaTables {
    private static final int MAX_HINT_LENGTH = 200;

    private final Sheet sheet;
    private final Map<SchemaNode, SchemaCell> elsewhere = new HashMap<>();
    private final List<SchemaNode> wanted = new ArrayList<>();
    private final Map<SchemaNode, Use> uses = new LinkedHashMap<>();
    private final Deque<SchemaNode> unvisited = new ArrayDeque<>();

    private static final class Use {
        private final String hint;
        private final SchemaCell slot = new SchemaCell();
        private Cells row = new Cells();
        private boolean keyed;

        private Use(String hint) {
            this.hint = hint.substring(Math.max(0, hint.length() - MAX_HINT_LENGTH));
        }
    }

    SchemaTables(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The cell for a schema in a table that is no schema. It is filled by {@link #write}. */
    SchemaCell use(SchemaNode schema, String hint, boolean keyed) {
        if (elsewhere.containsKey(schema)) {
            return elsewhere.get(schema);
        }
        Use use = uses.get(schema);
        // Raw bytes stand for the schema of every media type that has no typed form, so one name is shorter.
        boolean bytes = use != null && schema.isShaped() && schema.shape().kind() == Kind.BINARY;
        use = use == null ? visit(schema, hint) : use;
        use.keyed |= keyed || bytes;
        return use.slot;
    }

    private Use visit(SchemaNode schema, String hint) {
        boolean bytes = schema.isShaped() && schema.shape().kind() == Kind.BINARY;
        Use use = new Use(schema.name() != null ? schema.name() : bytes ? "bytes" : hint);
        use.keyed = schema.name() != null
                || (schema.isShaped() && schema.like() == null && schema.shape().isClass());
        uses.put(schema, use);
        unvisited.add(schema);
        return use;
    }

    /** Gives these schemas keys too, once those that others mention have got their hints from there. */
    void alsoKey(Collection<SchemaNode> schemas) {
        wanted.addAll(schemas);
    }

    void keptElsewhere(Map<SchemaNode, String> keys) {
        keys.forEach((schema, key) -> elsewhere.computeIfAbsent(schema, unused -> new SchemaCell()).cell = key);
    }

    void write() {
        visitAll();
        wanted.forEach(schema -> use(schema, "property", true));
        visitAll();
        fillCells();
    }

    private void visitAll() {
        while (!unvisited.isEmpty()) {
            SchemaNode schema = unvisited.remove();
            Use use = requireNonNull(uses.get(schema));
            // The runtime knows a schema by identity, so one that is mentioned twice must not be copied.
            use.row = SchemaRows.of(schema, child -> use(child, use.hint + suffix(child), uses.containsKey(child)));
        }
    }

    private void fillCells() {
        uses.values().forEach(use -> use.slot.cell = use.keyed ? sheet.newKey("", use.hint) : use.row);
        for (Use use : uses.values()) {
            if (use.slot.cell instanceof String key) {
                sheet.put(key, use.row);
            }
        }
    }

    private static String suffix(SchemaNode child) {
        Site site = child.site();
        if (site == null || site.role() == Site.Role.PART) {
            return "";
        }
        return "." + (site.label().isEmpty() ? site.role().name().toLowerCase(Locale.ROOT) : site.label());
    }

    String keyOf(SchemaNode schema) {
        SchemaCell slot = elsewhere.containsKey(schema) ? elsewhere.get(schema) : requireNonNull(uses.get(schema)).slot;
        return (String) requireNonNull(slot.cell);
    }
}
