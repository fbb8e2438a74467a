package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.Keys;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schema's annotations: its own, and else those of the schema whose shape it borrows. */
public final class SchemaNotes {
    /** An XML Object. */
    public record Xml(
            Optional<String> nodeType,
            Optional<String> name,
            String prefix,
            @Nullable String namespace) {
        public static final Xml NONE = of(TableRow.EMPTY);

        private static Xml of(TableRow row) {
            return new Xml(
                    row.text(Keys.NODE_TYPE),
                    row.text(Keys.NAME),
                    row.text(Keys.PREFIX, ""),
                    row.text(Keys.NAMESPACE).orElse(null));
        }
    }

    static final SchemaNotes NONE = new SchemaNotes();

    public final @Nullable String name;
    public final @Nullable String format;
    public final @Nullable String description;
    public final @Nullable Object defaultValue;
    public final List<Object> examples;
    public final boolean readOnly;
    public final boolean writeOnly;
    public final boolean hasContentEncoding;
    public final @Nullable Xml xml;

    private SchemaNotes() {
        name = null;
        format = null;
        description = null;
        defaultValue = null;
        examples = List.of();
        readOnly = false;
        writeOnly = false;
        hasContentEncoding = false;
        xml = null;
    }

    SchemaNotes(TableRow row, SchemaNotes borrowed) {
        name = row.text(Keys.NAME).orElse(borrowed.name);
        format = row.text(Keys.FORMAT).orElse(borrowed.format);
        description = row.text(Keys.DESCRIPTION).orElse(borrowed.description);
        defaultValue = row.has(Keys.DEFAULT) ? row.get(Keys.DEFAULT) : borrowed.defaultValue;
        examples = row.has(Keys.EXAMPLES) ? row.list(Keys.EXAMPLES) : borrowed.examples;
        readOnly = row.flag(Keys.READ_ONLY, borrowed.readOnly);
        writeOnly = row.flag(Keys.WRITE_ONLY, borrowed.writeOnly);
        hasContentEncoding = row.has(Keys.CONTENT_ENCODING) || borrowed.hasContentEncoding;
        xml = row.has(Keys.XML) ? Xml.of(row.row(Keys.XML)) : borrowed.xml;
    }
}
