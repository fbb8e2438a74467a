package dev.stubwright.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.xml.XmlNode;
import dev.stubwright.internal.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole body by its media type and schema. */
public final class BodyReader {
    private BodyReader() {}

    public static Object read(byte[] bytes, MediaType type, ApiContent content, JsonReader json, Api api) {
        Descriptor schema = content.schema;
        Schema.Type declared = schema.type();
        if (content.isBinary()) {
            return Payload.of(bytes).withContentType(type.text());
        }
        if (type.isJsonLines() || type.isJsonSequence()) {
            Descriptor item = schema.shape().item();
            ItemReader reader =
                    ItemReader.of(new ByteArrayInputStream(bytes), type, content, item, json, Long.MAX_VALUE);
            List<Object> items = new ArrayList<>();
            for (Object next = reader.next(); next != null; next = reader.next()) {

                items.add(next);
            }
            return bound(JsonArray.untyped(items), schema, json);
        }
        if (type.isXml() && XmlNode.isDescribed(schema)) {
            return bound(XmlReader.read(bytes, type, schema, json.maxDepth(), api.namesXmlComponents()), schema, json);
        }
        if (type.isForm() && declared != Schema.Type.STRING) {
            return bound(FormReader.read(type.decode(bytes), schema, content.encoding, json), schema, json);
        }
        boolean structured = declared == Schema.Type.OBJECT || declared == Schema.Type.ARRAY;
        if (structured && !type.holdsJson() && content.type.isRange() && !looksLikeJson(type.decode(bytes))) {
            throw Place.ROOT.fault("The body is not JSON");
        }
        boolean quoted = declared != Schema.Type.STRING || content.type.holdsJson() || isQuoted(bytes);
        if (structured || (type.holdsJson() && quoted) || (isOpen(declared) && looksLikeJson(type.decode(bytes)))) {
            return type.charset().equals(UTF_8) ? json.read(bytes, schema) : json.read(type.decode(bytes), schema);
        }
        return Scalars.parse(type.decode(bytes), schema);
    }

    /** The typed body of a request that the server sent: a webhook or a callback. */
    public static Object received(ApiOperation operation, @Nullable String contentType, byte[] bytes) {
        MediaType actual = contentType == null ? null : MediaType.of(contentType);
        List<ApiContent> declared = operation.body == null ? List.of() : operation.body.declared();
        ApiContent content = ApiContent.receiving(declared, actual);
        ReadBody body = null;
        if (content != null) {
            body = GenerousBodies.declared(
                    bytes, actual == null ? content.type : actual, content, JsonReader.DEFAULT, operation.api);
        } else if (actual != null) {
            content = GenerousBodies.relabelled(declared, actual, false, true);
            body = content == null || content.isBinary()
                    ? null
                    : GenerousBodies.relabelled(bytes, actual, content, JsonReader.DEFAULT, operation.api);
        }
        if (content == null || body == null || content.view != 0) {
            throw Place.ROOT.fault(operation + " has no typed payload for the content type " + contentType);
        }
        return TypedViews.required(body.meant(), content.schema, Place.ROOT);
    }

    private static boolean isOpen(Schema.Type type) {
        return type == Schema.Type.UNION || type == Schema.Type.ANY;
    }

    /** Under a range, frameworks send a string as it is, even when they call it JSON. */
    private static boolean isQuoted(byte[] bytes) {
        return bytes.length > 0 && bytes[0] == '"';
    }

    static boolean looksLikeJson(String text) {
        String start = text.stripLeading();
        return start.startsWith("{") || start.startsWith("[");
    }

    private static Object bound(Object tree, Descriptor schema, JsonReader json) {
        return Binder.incoming().bind(tree, schema, json.root());
    }
}
