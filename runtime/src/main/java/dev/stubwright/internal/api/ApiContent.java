package dev.stubwright.internal.api;

import dev.stubwright.Schema;
import dev.stubwright.description.Content;
import dev.stubwright.internal.format.Framing;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TableRow;
import dev.stubwright.internal.schema.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A body in one media type. */
public final class ApiContent implements Content, MediaType.Labelled {
    public final MediaType type;
    public final Descriptor schema;
    public final Encoding encoding;

    /** Media types of one body that have the same Java type share a view; the preferred one's is 0. */
    public final int view;

    /** The schema that an error has when it comes as JSON, where this type hides it: as a download's type does. */
    public final @Nullable Descriptor jsonSchema;

    private final Tables tables;
    private final Framing framing;
    private final boolean endsAtDone;
    private final Map<String, String> exampleKeys;

    ApiContent(Tables tables, TableRow row) {
        this.tables = tables;
        framing = Framing.of(row.text(Keys.STREAM, ""));
        endsAtDone = row.flag(Keys.DONE);
        exampleKeys = row.row(Keys.EXAMPLES).textByName();
        type = MediaType.of(row.text(Keys.TYPE, "*/*"));
        schema = tables.schema(row.get(Keys.SCHEMA));
        jsonSchema = row.has(Keys.JSON_SCHEMA) ? tables.schema(row.get(Keys.JSON_SCHEMA)) : null;
        encoding = Encoding.of(tables, row);
        view = row.get(Keys.VIEW) instanceof Long number ? number.intValue() : 0;
    }

    static List<ApiContent> listOf(Tables tables, TableRow owner) {
        List<ApiContent> content = new ArrayList<>();
        for (Object cell : owner.list(Keys.CONTENT)) {
            content.add(new ApiContent(tables, TableRow.of(cell)));
        }
        return content;
    }

    /** The most specific one that covers a media type, or null. */
    public static @Nullable ApiContent covering(List<ApiContent> declared, MediaType actual) {
        ApiContent best = null;
        int bestFit = 0;
        for (ApiContent content : declared) {
            int fit = content.type.fit(actual);
            if (fit > bestFit) {
                best = content;
                bestFit = fit;
            }
        }
        return best;
    }

    /** The one by which a received body is read, or null if none fits. */
    public static @Nullable ApiContent receiving(List<ApiContent> declared, @Nullable MediaType actual) {
        if (declared.isEmpty()) {
            return null;
        }
        ApiContent preferred = MediaType.preferred(declared);
        ApiContent covering = actual == null ? preferred : covering(declared, actual);
        if (covering != null || actual == null) {
            return covering;
        }
        for (ApiContent content : declared) {
            if (content.type.isAlike(actual)) {
                return content;
            }
        }
        return null;
    }

    public boolean isBinary() {
        return !isStream() && schema.shape().kind == Kind.BINARY;
    }

    public boolean isPlainText() {
        return !isStream() && !type.holdsJson() && schema.shape().isPlainString();
    }

    /** Whether the schema describes each server-sent event's {@code data}, not the whole event. */
    public boolean describesEventData() {
        return framing == Framing.EVENT_DATA;
    }

    /** Whether an event whose data is {@code [DONE]} ends the stream. */
    public boolean endsAtDone() {
        return endsAtDone;
    }

    /** The examples as trees. */
    public Map<String, Object> exampleTrees() {
        Map<String, Object> examples = new LinkedHashMap<>();
        exampleKeys.forEach((name, key) -> examples.put(name, tables.value(key)));
        return examples;
    }

    @Override
    public MediaType type() {
        return type;
    }

    @Override
    public String mediaType() {
        return type.text();
    }

    @Override
    public Schema<?> schema() {
        return schema;
    }

    @Override
    public boolean isStream() {
        return framing != Framing.WHOLE;
    }

    @Override
    public Map<String, @Nullable Object> examples() {
        return JsonTrees.plain(JsonObject.untyped(exampleTrees()));
    }

    @Override
    public String toString() {
        return type.text();
    }
}
