package dev.stubwright.internal.encode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.api.Encoding;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.ValueShape;
import dev.stubwright.internal.url.Percent;
import dev.stubwright.internal.url.Texts;
import dev.stubwright.internal.xml.XmlNode;
import dev.stubwright.internal.xml.XmlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a tree in a media type: for a whole body, a part, a form's field or a {@code content} parameter. */
public final class BodyWriter {
    private static final int RECORD_SEPARATOR = 0x1E;

    private final Api api;

    public BodyWriter(Api api) {
        this.api = api;
    }

    /** The media type of a value for which the description names none. */
    public static MediaType naturalType(Object value) {
        if (value instanceof Payload) {
            return MediaType.BYTES;
        }
        return JsonTrees.isContainer(value) ? MediaType.JSON : MediaType.TEXT;
    }

    /** Anything but multipart. */
    public Payload payload(Object value, Descriptor schema, MediaType type, Encoding encoding) {
        if (value instanceof Payload payload) {
            return payload;
        }
        boolean raw = value instanceof String && schema.shape().kind == Kind.BINARY;
        if (type.holdsJson() && !raw && type.charset().equals(UTF_8)) {
            return Payload.of(JsonWriter.bytes(value));
        }
        return Payload.of(Texts.encode(raw ? (String) value : text(value, schema, type, encoding), type.charset()));
    }

    String text(Object value, Descriptor schema, MediaType type, Encoding encoding) {
        if (type.holdsJson()) {
            return JsonWriter.text(value);
        }
        if ((type.isJsonLines() || type.isJsonSequence()) && JsonTrees.isContainer(value)) {
            StringBuilder lines = new StringBuilder();
            for (Object item : value instanceof JsonArray array ? array.items : List.of(value)) {
                lines.append(type.isJsonSequence() ? Character.toString(RECORD_SEPARATOR) : "");
                lines.append(JsonWriter.text(item)).append('\n');
            }
            return lines.toString();
        }
        if (type.isForm() && value instanceof JsonObject object) {
            return form(object, encoding);
        }
        if (type.isXml() && XmlNode.isDocument(value, schema)) {
            return XmlWriter.write(value, schema, api.namesXmlComponents());
        }
        return Scalars.text(value);
    }

    private String form(JsonObject object, Encoding encodings) {
        StringJoiner form = new StringJoiner("&");
        for (Map.Entry<String, Object> member : object.members().entrySet()) {
            String name = member.getKey();
            Encoding encoding = encodings.member(name);
            ApiStyle style = encoding.style();
            if (style != null) {
                Styles.forQuery(style).pairs(name, member.getValue()).forEach(pair -> form.add(pair.toString()));
                continue;
            }
            MediaType type = encoding.contentType();
            Descriptor schema =
                    schemaOfEach(member.getValue(), ValueShape.of(object).member(name));
            for (Object value : each(member.getValue())) {
                String text = type == null ? Scalars.text(value) : text(value, schema, type, encoding);
                form.add(Percent.STRICT.encode(name) + "=" + Percent.STRICT.encode(text));
            }
        }
        return form.toString();
    }

    /** A property is one field or part, an array one for each item, and null none. */
    static List<Object> each(Object value) {
        List<Object> values = new ArrayList<>(value instanceof JsonArray array ? array.items : List.of(value));
        values.removeAll(List.of(JsonNull.NULL));
        return values;
    }

    static Descriptor schemaOfEach(Object value, Descriptor schema) {
        return value instanceof JsonArray array ? ValueShape.of(array).item() : schema;
    }
}
