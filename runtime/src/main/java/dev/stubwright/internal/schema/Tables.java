package dev.stubwright.internal.schema;

import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.support.Catalog;
import dev.stubwright.support.Table;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The descriptor tables of one client, each fetched and parsed when it is first needed. Thread-safe. */
public final class Tables {
    /** Examples in a table nest as deeply as the description does, and hold numbers as long. */
    private static final JsonReader READER = JsonReader.limitedTo(Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final Catalog.Source source;
    private final Map<String, Descriptor> schemas = new ConcurrentHashMap<>();

    public Tables(Catalog.Source source) {
        this.source = source;
    }

    /** The schema that a cell holds: the key of a table, a schema in place, or nothing for "any value". */
    public Descriptor schema(@Nullable Object cell) {
        if (cell instanceof String key) {
            Descriptor fresh = new Descriptor(this, key, TableRow.EMPTY);
            Descriptor known = schemas.putIfAbsent(key, fresh);
            return known == null ? fresh : known;
        }
        return cell == null ? Descriptor.ANY : new Descriptor(this, null, TableRow.of(cell));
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
        return READER.read(table.json(), Descriptor.ANY);
    }
}
