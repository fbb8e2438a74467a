package dev.stubwright.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.support.Catalog;
import dev.stubwright.support.Conversion;
import dev.stubwright.support.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The descriptor tables of one client, each fetched and parsed when it is first needed. Thread-safe. */
public final class Tables {
    /** Examples in a table nest as deeply as the description does, and hold numbers as long. */
    private static final JsonReader READER = JsonReader.limitedTo(Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final Catalog.Source source;
    private final Map<String, Descriptor> schemas = new ConcurrentHashMap<>();

    private final Map<String, Conversion<?, ?>> conversions = new ConcurrentHashMap<>();
    final SchemaCheck check;

    public Tables(Catalog.Source source, SchemaCheck check) {
        this.check = check;
        this.source = source;
    }

    /** The schema that a cell holds: the key of a table, a schema in place, or nothing for "any value". */
    public Descriptor schema(@Nullable Object cell) {
        if (cell instanceof String key) {
            if (key.startsWith(Keys.SHARED)) {
                int colon = key.indexOf(':', Keys.SHARED.length());
                Catalog other = requireNonNull(home().other(key.substring(Keys.SHARED.length(), colon)));
                return (Descriptor) other.schema(key.substring(colon + 1));
            }
            Descriptor fresh = new Descriptor(this, key, TableRow.EMPTY);
            Descriptor known = schemas.putIfAbsent(key, fresh);
            return known == null ? fresh : known;
        }
        return cell == null ? Descriptor.ANY : new Descriptor(this, null, TableRow.of(cell));
    }

    /** The source of a client of format 2. */
    Catalog.Home home() {
        return (Catalog.Home) source;
    }

    /** A converter's constructor is the user's code, so it runs outside any lock. */
    Conversion<?, ?> conversion(String className) {
        if (!conversions.containsKey(className)) {
            conversions.putIfAbsent(className, requireNonNull(home().conversion(className)));
        }
        return requireNonNull(conversions.get(className));
    }

    /** The schema that a cell holds, or null if there is no cell. */
    @Nullable
    Descriptor schemaIfAny(@Nullable Object cell) {
        return cell == null ? null : schema(cell);
    }

    List<Descriptor> schemas(TableRow row, String key) {
        List<Object> cells = row.list(key);
        List<Descriptor> list = cells.isEmpty() ? List.of() : new ArrayList<>(cells.size());
        for (Object cell : cells) {
            list.add(schema(cell));
        }
        return list;
    }

    Map<String, Descriptor> schemasByName(TableRow row, String key) {
        Map<String, Object> cells = row.row(key).cells;
        Map<String, Descriptor> map = cells.isEmpty() ? Map.of() : new LinkedHashMap<>();
        for (Map.Entry<String, Object> cell : cells.entrySet()) {
            map.put(cell.getKey(), schema(cell.getValue()));
        }
        return map;
    }

    /** The row that a cell holds, in place or by key. */
    public TableRow row(@Nullable Object cell) {
        return TableRow.of(cell instanceof String key ? value(key) : cell);
    }

    public Object value(String key) {
        return parse(table(key));
    }

    public @Nullable TableRow find(String key) {
        Table table = source.find(key);
        return table == null ? null : TableRow.of(parse(table));
    }

    Table table(String key) {
        Table table = source.find(key);
        if (table == null) {
            throw new IllegalStateException("No descriptor for " + key + "; the generated classes are from"
                    + " different builds, so compile the client's package again");
        }
        return table;
    }

    static Object parse(Table table) {
        return READER.read(table.json(), null);
    }
}
