package dev.stubwright.internal.encode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.api.Encoding;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.json.UntypedBytes;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.ValueShape;
import dev.stubwright.internal.url.Percent;
import dev.stubwright.internal.url.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A multipart body, which streams its files and knows its length if they know theirs. */
public final class Multipart {
    private static final String CRLF = "\r\n";
    private static final String CONTENT_TYPE = "Content-Type";

    private final BodyWriter writer;
    private final Map<String, Headers> partHeaders;
    private final boolean sendDefaults;
    private final String boundary;
    private final boolean formData;
    private final List<Payload> pieces = new ArrayList<>();
    private @Nullable MediaType rootType;

    private Multipart(BodyWriter writer, MediaType type, Map<String, Headers> partHeaders, boolean sendDefaults) {
        this.writer = writer;
        this.partHeaders = partHeaders;
        this.sendDefaults = sendDefaults;
        String declared = type.parameter("boundary");
        // Content is streamed, so it cannot be searched for the boundary; one that cannot be guessed is as safe.
        boundary = declared != null ? declared : UUID.randomUUID().toString().replace("-", "");
        formData = type.essence().equals("multipart/form-data");
    }

    /**
     * The body, whose own content type names the boundary.
     *
     * @param partHeaders the caller's headers, by a part's name or position
     */
    public static Payload of(
            BodyWriter writer,
            Object value,
            MediaType type,
            Encoding encodings,
            Map<String, Headers> partHeaders,
            boolean sendDefaults) {
        Multipart body = new Multipart(writer, type, partHeaders, sendDefaults);
        if (value instanceof JsonObject object) {
            object.members()
                    .forEach((name, member) ->
                            body.addProperty(name, member, ValueShape.of(object).member(name), encodings.member(name)));
        } else {
            body.addItems((JsonArray) value, encodings);
        }
        return body.finish(type);
    }

    private void addProperty(String name, Object value, Descriptor schema, Encoding encoding) {
        ApiStyle style = encoding.style();
        List<Object> values = BodyWriter.each(value);
        if (style != null
                && formData
                && values.stream().noneMatch(each -> each instanceof Payload || each instanceof UntypedBytes)) {
            for (Styles.Pair pair : new Styles(style, Percent.NONE).pairs(name, value)) {
                Payload text = Payload.of(Texts.encode(pair.value(), UTF_8));
                add(headers(name, disposition(pair.name(), null), MediaType.TEXT, encoding), text);
            }
            return;
        }
        for (Object each : values) {
            addPart(name, true, each, BodyWriter.schemaOfEach(value, schema), encoding);
        }
    }

    private void addItems(JsonArray array, Encoding encodings) {
        for (int i = 0; i < array.items.size(); i++) {
            if (!(array.items.get(i) instanceof JsonNull)) {
                addPart(
                        Integer.toString(i),
                        false,
                        array.items.get(i),
                        ValueShape.of(array).item(i),
                        encodings.item(i));
            }
        }
    }

    private void addPart(String name, boolean named, Object given, Descriptor schema, Encoding encoding) {
        Object value = given instanceof UntypedBytes untyped ? Payload.of(untyped.bytes) : given;
        MediaType type = typeOf(value, schema, encoding);
        Payload content;
        if (type.isMultipart() && JsonTrees.isContainer(value)) {
            content = of(writer, value, type, encoding, Map.of(), sendDefaults);
            type = MediaType.of(content.contentType().orElseThrow());
        } else {
            content = writer.payload(value, schema, type, encoding);
        }
        boolean raw = value instanceof Payload || schema.shape().kind == Kind.BINARY;
        String filename = raw ? content.filename().orElse(name) : null;
        String disposition = null;
        if (named || formData) {
            disposition = disposition(name, filename);
        } else if (content.filename().isPresent()) {
            disposition = "attachment; filename=" + quoted(content.filename().get());
        }
        add(headers(name, disposition, type, encoding), content);
    }

    private static MediaType typeOf(Object value, Descriptor schema, Encoding encoding) {
        if (value instanceof Payload payload && payload.contentType().isPresent()) {
            return MediaType.of(payload.contentType().get());
        }
        MediaType named = value instanceof Payload file ? FileTypes.of(file) : null;
        if (named != null && encoding.allows(named)) {
            return named;
        }
        MediaType declared = encoding.contentType();
        if (declared != null) {
            return declared;
        }
        Kind kind = schema.shape().kind;
        boolean bytes = kind == Kind.BINARY || kind == Kind.BASE64 || schema.notes().hasContentEncoding;
        return bytes && value instanceof String ? MediaType.BYTES : BodyWriter.naturalType(value);
    }

    private static String disposition(String name, @Nullable String filename) {
        return "form-data; name=" + quoted(name) + (filename == null ? "" : "; filename=" + quoted(filename));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    private Headers headers(String part, @Nullable String disposition, MediaType type, Encoding encoding) {
        Headers headers =
                disposition == null ? Headers.empty() : Headers.empty().with("Content-Disposition", disposition);
        // In a form, plain text is the default, and some servers take any part that names a type for a file.
        if (!formData
                || !type.text().equals("text/plain")
                || String.valueOf(disposition).contains("; filename=")) {
            headers = headers.with(CONTENT_TYPE, type.text());
        }
        rootType = rootType == null ? type : rootType;
        Headers given = partHeaders.getOrDefault(part, Headers.empty());
        for (ApiParameter declared : encoding.headers()) {
            Object value = declared.constant() != null ? declared.constant() : declared.implied(sendDefaults);
            String text = value == null ? null : new Styles(declared.style, Percent.NONE).text(declared.name(), value);
            if (text != null) {
                headers = headers.with(declared.name(), text);
            } else if (declared.required() && given.firstValue(declared.name()).isEmpty()) {
                throw Place.ROOT.fault("the part " + part + " needs the header " + declared.name()
                        + "; give it with configure(o -> o.partHeader(...))");
            }
        }
        for (Map.Entry<String, List<String>> header : given.map().entrySet()) {
            headers = headers.with(header.getKey(), String.join(", ", header.getValue()));
        }
        return headers;
    }

    private void add(Headers headers, Payload content) {
        StringBuilder head = new StringBuilder(pieces.isEmpty() ? "" : CRLF)
                .append("--")
                .append(boundary)
                .append(CRLF);
        headers.map().forEach((name, values) -> {
            String line = name + ": " + values.get(0);
            if (line.indexOf('\r') >= 0 || line.indexOf('\n') >= 0 || line.indexOf(0) >= 0) {
                throw Place.ROOT.fault("a part's header " + name + " holds a line break or NUL");
            }
            head.append(line).append(CRLF);
        });
        pieces.add(Payload.of(Texts.encode(head.append(CRLF).toString(), UTF_8)));
        pieces.add(content);
    }

    private Payload finish(MediaType type) {
        pieces.add(Payload.of(((pieces.isEmpty() ? "" : CRLF) + "--" + boundary + "--" + CRLF).getBytes(UTF_8)));
        String contentType = type.text();
        if (type.essence().equals("multipart/related") && type.parameter("type") == null && rootType != null) {
            contentType += "; type=\"" + rootType.essence() + '"';
        }
        contentType += type.parameter("boundary") == null ? "; boundary=" + boundary : "";
        return Concatenation.of(pieces).withContentType(contentType);
    }
}
