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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An Encoding Object. A media type is read as one too, for the encodings nested in it. */
public final class Encoding {
    private static final Encoding NONE = new Encoding(List.of(), null, List.of(), Map.of(), List.of(), null);

    private final List<MediaType> types;
    private final @Nullable ApiStyle style;
    private final List<ApiParameter> headers;
    private final Map<String, Encoding> members;
    private final List<Encoding> prefix;
    private final @Nullable Encoding item;

    private Encoding(
            List<MediaType> types,
            @Nullable ApiStyle style,
            List<ApiParameter> headers,
            Map<String, Encoding> members,
            List<Encoding> prefix,
            @Nullable Encoding item) {
        this.types = types;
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
                row.has(Keys.CONTENT_TYPE) ? listed(row.text(Keys.CONTENT_TYPE, "")) : List.of(),
                row.has(Keys.STYLE) ? ApiStyle.of(row, Style.FORM) : null,
                ApiParameter.listOf(tables, row, Keys.HEADERS),
                members,
                prefix,
                row.has(Keys.ITEM_ENCODING) ? of(tables, row.row(Keys.ITEM_ENCODING)) : null);
    }

    private static List<MediaType> listed(String types) {
        return Stream.of(types.split(",(?=\\s*[\\w*.+-]+/)", -1))
                .filter(type -> !type.isBlank())
                .map(type -> MediaType.of(type.strip()))
                .toList();
    }

    /** The first of the listed media types that is no range. */
    public @Nullable MediaType contentType() {
        for (MediaType type : types) {
            if (!type.isRange()) {
                return type;
            }
        }
        return null;
    }

    /** Whether a part may have this media type. */
    public boolean allows(MediaType actual) {
        return types.isEmpty() || types.stream().anyMatch(type -> type.fit(actual) > 0);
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
