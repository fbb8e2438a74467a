package dev.stubwright.internal.api;

import dev.stubwright.Schema;
import dev.stubwright.description.Parameter;
import dev.stubwright.internal.json.JsonNull;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TableRow;
import dev.stubwright.internal.schema.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parameter, or a header of a response or of a part. */
public final class ApiParameter implements Parameter {
    public final Descriptor schema;
    public final Style style;

    /** The media type that the value is written in, if it has one in place of a style. */
    public final @Nullable ApiContent content;

    private final TableRow row;
    private final String name;
    private final Location location;

    private ApiParameter(Tables tables, TableRow row) {
        this.row = row;
        name = row.text("name", "");
        location = locationOf(row);
        content = row.has("content") ? new ApiContent(tables, row.row("content")) : null;
        schema = content == null ? tables.schema(row.get("schema")) : content.schema;
        style = Style.of(row, defaultStyle(location));
    }

    static List<ApiParameter> listOf(Tables tables, TableRow owner, String key) {
        List<ApiParameter> parameters = new ArrayList<>();
        for (Object cell : owner.list(key)) {
            parameters.add(new ApiParameter(tables, tables.row(cell)));
        }
        return parameters;
    }

    static Location locationOf(TableRow row) {
        return Location.valueOf(row.text("in", "header").toUpperCase(Locale.ROOT));
    }

    public static String defaultStyle(Location location) {
        return location == Location.PATH || location == Location.HEADER ? "simple" : "form";
    }

    /** The name with its location, such as {@code query.id}, which tells apart parameters that share a name. */
    public String qualifiedName() {
        return row.text("in", "header") + "." + name;
    }

    /** What is sent when the caller gives nothing, or null. */
    public @Nullable Object implied(boolean sendDefaults) {
        Object fallback = schema.annotation("default");
        if ((required() || sendDefaults) && fallback != null && !(fallback instanceof JsonNull)) {
            return fallback;
        }
        return required() ? constant() : null;
    }

    /** The one value that the schema allows, or null. */
    public @Nullable Object constant() {
        List<Object> values = schema.values();
        return values.size() == 1 ? values.get(0) : null;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Location location() {
        return location;
    }

    @Override
    public boolean required() {
        return row.flag("required");
    }

    @Override
    public Optional<String> description() {
        return row.text("description");
    }

    @Override
    public Schema<?> schema() {
        return schema;
    }

    @Override
    public String toString() {
        return qualifiedName();
    }
}
