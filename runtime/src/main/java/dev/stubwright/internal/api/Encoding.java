package dev.stubwright.internal.api;

import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.schema.TableRow;
import dev.stubwright.internal.schema.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An Encoding Object. A media type is read as one too, for the encodings nested in it. */
public final class Encoding {
    private final Tables tables;
    private final TableRow row;

    Encoding(Tables tables, TableRow row) {
        this.tables = tables;
        this.row = row;
    }

    /** The first of the listed media types that is no range. */
    public @Nullable MediaType contentType() {
        for (String listed : row.text("contentType", "").split(",(?=\\s*[\\w*.+-]+/)", -1)) {
            MediaType type = MediaType.of(listed.strip());
            if (!listed.isBlank() && !type.isRange()) {
                return type;
            }
        }
        return null;
    }

    /** Null unless the value is written like a query parameter. */
    public @Nullable Style style() {
        return row.has("style") ? Style.of(row, "form") : null;
    }

    public List<ApiParameter> headers() {
        return ApiParameter.listOf(tables, row, "headers");
    }

    public Encoding member(String name) {
        return new Encoding(tables, row.row("encoding").row(name));
    }

    public Encoding item(int index) {
        List<Object> prefix = row.list("prefixEncoding");
        return new Encoding(tables, index < prefix.size() ? TableRow.of(prefix.get(index)) : row.row("itemEncoding"));
    }
}
