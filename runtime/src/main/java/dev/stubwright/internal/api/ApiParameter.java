package dev.stubwright.internal.api;

import dev.stubwright.Schema;
import dev.stubwright.description.Parameter;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.format.UrlTemplate;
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
    public final ApiStyle style;

    /** The media type that the value is written in, if it has one in place of a style. */
    public final @Nullable ApiContent content;

    /** Its values are encoded already: escapes, and in a path slashes, go as they are. */
    public final boolean encoded;

    private final boolean required;
    private final Optional<String> description;
    private final String name;
    private final Location location;

    private ApiParameter(Tables tables, TableRow row) {
        encoded = row.flag(Keys.ENCODED);
        required = row.flag(Keys.REQUIRED);
        description = row.text(Keys.DESCRIPTION);
        name = row.text(Keys.NAME, "");
        location = locationOf(row);
        content = row.has(Keys.CONTENT) ? new ApiContent(tables, row.row(Keys.CONTENT)) : null;
        schema = content == null ? tables.schema(row.get(Keys.SCHEMA)) : content.schema;
        style = ApiStyle.of(row, Style.defaultIn(location));
    }

    static List<ApiParameter> listOf(Tables tables, TableRow owner, String key) {
        List<ApiParameter> parameters = new ArrayList<>();
        for (Object cell : owner.list(key)) {
            parameters.add(new ApiParameter(tables, tables.row(cell)));
        }
        return parameters;
    }

    static Location locationOf(TableRow row) {
        return Location.valueOf(row.text(Keys.IN, "header").toUpperCase(Locale.ROOT));
    }

    /** The name with its location, such as {@code query.id}, which tells apart parameters that share a name. */
    public String qualifiedName() {
        return location.name().toLowerCase(Locale.ROOT) + "." + name;
    }

    /** Whether this is a path variable whose value may be several segments. */
    public boolean keepsSlashes() {
        return location == Location.PATH
                && (encoded || !UrlTemplate.plainName(name).equals(name));
    }

    /** What is sent when the caller gives nothing, or null. */
    public @Nullable Object implied(boolean sendDefaults) {
        Object fallback = schema.notes().defaultValue;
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
        return required;
    }

    @Override
    public Optional<String> description() {
        return description;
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
