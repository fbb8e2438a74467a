package dev.stubwright.internal.api;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.schema.TableRow;
import dev.stubwright.internal.schema.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An Encoding Object. A media type is read as one too, for the encodings nested in it. */
public final class Encoding {
    private static final Encoding NONE = new Encoding(null, null, List.of(), Map.of(), List.of(), null);

    private final @Nullable MediaType contentType;
    private final @Nullable ApiStyle style;
    private final List<ApiParameter> headers;
    private final Map<String, Encoding> members;
    private final List<Encoding> prefix;
    private final @Nullable Encoding item;

    private Encoding(
            @Nullable MediaType contentType,
            @Nullable ApiStyle style,
            List<ApiParameter> headers,
            Map<String, Encoding> members,
            List<Encoding> prefix,
            @Nullable Encoding item) {
        this.contentType = contentType;
        this.style = style;
        this.headers = headers;
        this.members = members;
        this.prefix = prefix;
        this.item = item;
    }

    static Encoding of(Tables tables, TableRow row) {
        Map<String, Encoding> members = new HashMap<>(0);
        TableRow named = row.row(Keys.ENCODING);
        for (String name : named.cells.keySet()) {
            members.put(name, of(tables, named.row(name)));
        }
        List<Encoding> prefix = new ArrayList<>();
        for (Object cell : row.list(Keys.PREFIX_ENCODING)) {
            prefix.add(of(tables, TableRow.of(cell)));
        }
        return new Encoding(
                row.has(Keys.CONTENT_TYPE) ? firstConcrete(row.text(Keys.CONTENT_TYPE, "")) : null,
                row.has(Keys.STYLE) ? ApiStyle.of(row, Style.FORM) : null,
                ApiParameter.listOf(tables, row, Keys.HEADERS),
                members,
                prefix,
                row.has(Keys.ITEM_ENCODING) ? of(tables, row.row(Keys.ITEM_ENCODING)) : null);
    }

    private static @Nullable MediaType firstConcrete(String types) {
        for (String listed : types.split(",(?=\\s*[\\w*.+-]+/)", -1)) {
            MediaType type = MediaType.of(listed.strip());
            if (!listed.isBlank() && !type.isRange()) {
                return type;
            }
        }
        return null;
    }

    /** The first of the listed media types that is no range. */
    public @Nullable MediaType contentType() {
        return contentType;
    }

    /** Null unless the value is written like a query parameter. */
    public @Nullable ApiStyle style() {
        return style;
    }

    public List<ApiParameter> headers() {
        return headers;
    }

    public Encoding member(String name) {
        return members.getOrDefault(name, NONE);
    }

    public Encoding item(int index) {
        return index < prefix.size() ? prefix.get(index) : item != null ? item : NONE;
    }
}
