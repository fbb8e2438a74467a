package dev.stubwright.internal.decode;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which servers label or write a whole body otherwise than their descriptions say, where that can mean only
 * one thing. docs/wire.md has the table. A proxy's page fits nothing.
 */
public final class GenerousBodies {
    private static final Pattern PAGE = Pattern.compile(
            "(?i)\\s*+(<\\?xml[^>]*+>\\s*+)?(<!--.*?-->\\s*+)?<(!doctype\\s+html|html|head|body|title|meta|script|center|h1)\\b",
            Pattern.DOTALL);

    private GenerousBodies() {}

    /**
     * The content by which to read a body whose label fits none that is declared, or null.
     *
     * @param attached whether the server calls the body a file
     */
    public static @Nullable ApiContent relabelled(
            List<ApiContent> declared, MediaType label, boolean attached, boolean success) {
        ApiContent file = null;
        List<ApiContent> others = new ArrayList<>();
        for (ApiContent content : declared) {
            if (content.isBinary()) {
                file = file == null ? content : file;
            } else if (!content.isStream() || (content.type.isJsonLines() && isCareless(label) && !label.isHtml())) {
                others.add(content);
            }
        }
        if (!others.isEmpty() && (file == null || (isCareless(label) && !attached))) {
            return MediaType.preferred(others);
        }
        if (file == null || attached) {
            return file;
        }
        // With no word that it is a file, a page is a proxy's, and JSON in place of a picture is a failure's.
        boolean anyFile = file.type.essence().equals(MediaType.BYTES.essence());
        boolean failure =
                success && label.holdsJson() && (!anyFile || label.essence().contains("problem"));
        return label.isHtml() || failure ? null : file;
    }

    /** Whether a relabelled body is a file, which the label alone tells. */
    public static boolean isFile(ApiContent by, MediaType label, boolean attached) {
        return by.isBinary()
                || (!by.isStream() && by.schema.type() == Schema.Type.ANY && (attached || !isCareless(label)));
    }

    /** Whether frameworks give this label to whatever their users did not label. */
    private static boolean isCareless(MediaType label) {
        return label.essence().equals("text/plain")
                || label.isHtml()
                || label.essence().endsWith("javascript")
                || label.holdsJson();
    }

    /** Reads a body under a label that its content covers. */
    public static ReadBody declared(byte[] bytes, MediaType label, ApiContent by, JsonReader json, Api api) {
        // Bytes are whatever they are labelled.
        Schema.Type type = by.isBinary() ? Schema.Type.ANY : by.schema.type();
        if (isRawBytes(by) && (label.holdsJson() || by.type.isRange())) {
            return rawBytes(bytes, label, json);
        }
        if (type == Schema.Type.STRING && label.holdsJson()) {
            return bareText(label.decode(bytes), label, by, json);
        }
        Object tree;
        try {
            tree = BodyReader.read(bytes, label, by, json, api);
        } catch (DataException malformed) {
            if (type != Schema.Type.UNION || !label.holdsJson() || !takesBareText(by.schema, label.decode(bytes))) {
                throw malformed;
            }
            return bareText(label.decode(bytes), label, by, json);
        }
        return new ReadBody(tree, tree, null);
    }

    /** Reads a body under another label; null if it is not what is declared. */
    public static @Nullable ReadBody relabelled(
            byte[] bytes, MediaType label, ApiContent by, JsonReader json, Api api) {
        String departure = mislabelled(label, by);
        String text = label.decode(bytes);
        if (isPage(text)) {
            return null;
        }
        Object tree = jsonOrNull(text, by.schema, json);
        boolean textual = isCareless(label) || label.isText() || label.isXml();
        Object meant;
        if (isRawBytes(by)) {
            meant = by.type.holdsJson() ? rawBytes(bytes, label, json).meant() : textual ? text : null;
            tree = meant;
        } else if (by.schema.type() == Schema.Type.STRING) {
            boolean quoted = tree instanceof String && (by.type.holdsJson() || label.holdsJson());
            meant = quoted ? tree : textual ? text : null;
            tree = meant;
        } else if (by.schema.type() == Schema.Type.ANY) {
            meant = JsonTrees.isContainer(tree) ? tree : Payload.of(bytes);
            tree = meant;
        } else if (tree == null && by.type.isXml() && text.stripLeading().startsWith("<")) {
            tree = BodyReader.read(bytes, by.type, by, json, api);
            meant = tree;
        } else {
            tree = tree == null && textual && takesBareText(by.schema, text) ? text : tree;
            meant = tree;
        }
        return tree == null || meant == null ? null : new ReadBody(tree, meant, departure);
    }

    public static String mislabelled(MediaType label, ApiContent by) {
        return "is labelled " + label + ", not " + by.type;
    }

    /** What a success with no body gives in place of this content: a tree, or null if nothing can stand for it. */
    public static @Nullable Object nothing(ApiContent wanted) {
        Descriptor schema = wanted.schema;
        if (schema.type() == Schema.Type.ARRAY) {
            return JsonArray.untyped(List.of());
        }
        if (schema.shape().kind != Kind.MAP && (schema.nullable() || schema.type() == Schema.Type.ANY)) {
            return JsonNull.NULL;
        }
        if (schema.type() == Schema.Type.OBJECT && schema.requiredNames().isEmpty()) {
            return Binder.incoming().bind(JsonObject.untyped(Map.of()), schema, Place.ROOT);
        }
        return schema.shape().isPlainString() || isRawBytes(wanted) ? "" : null;
    }

    /** A body's tree if it is JSON under any label that JSON gets, else null. */
    public static @Nullable Object anyJson(byte[] bytes, @Nullable MediaType label, JsonReader json) {
        boolean possible = label == null || isCareless(label) || label.essence().equals(MediaType.BYTES.essence());
        return possible
                ? jsonOrNull((label == null ? MediaType.TEXT : label).decode(bytes), Descriptor.ANY, json)
                : null;
    }

    /** Frameworks describe a byte array as {@code byte}, and then send it as it is. An encoding is stated on purpose. */
    private static boolean isRawBytes(ApiContent by) {
        return by.schema.type() == Schema.Type.STRING
                && by.schema.shape().kind == Kind.BASE64
                && !by.schema.notes().hasContentEncoding;
    }

    private static ReadBody rawBytes(byte[] bytes, MediaType label, JsonReader json) {
        Object quoted = label.holdsJson() ? jsonOrNull(label.decode(bytes), Descriptor.ANY, json) : null;
        if (quoted instanceof String || quoted instanceof JsonNull) {
            return new ReadBody(quoted, quoted, null);
        }
        String encoded = Base64.getEncoder().encodeToString(bytes);
        return new ReadBody(encoded, encoded, "is raw bytes, not base64 text");
    }

    private static ReadBody bareText(String text, MediaType label, ApiContent by, JsonReader json) {
        // Under a range nothing was promised, so text that is not quoted is no departure, whatever it spells.
        if (!by.type.holdsJson() && !text.startsWith("\"")) {
            return new ReadBody(text, text, null);
        }
        Object tree = jsonOrNull(text, Descriptor.ANY, json);
        if (tree instanceof String || tree instanceof JsonNull) {
            return new ReadBody(tree, tree, null);
        }
        if (isPage(text)) {
            throw Place.ROOT.fault("The body is a web page");
        }
        return new ReadBody(tree == null ? text : tree, text, "is labelled " + label + ", but is no JSON string");
    }

    /** Whether text that is no JSON is a union's string. What starts as JSON does is broken JSON. */
    public static boolean takesBareText(Descriptor schema, String text) {
        return schema.type() == Schema.Type.UNION
                && !BodyReader.looksLikeJson(text)
                && schema.shape().union().leaves.stream()
                        .anyMatch(leaf -> leaf.shape().isPlainString());
    }

    private static boolean isPage(String text) {
        return PAGE.matcher(text).region(0, Math.min(text.length(), 2000)).lookingAt();
    }

    private static @Nullable Object jsonOrNull(String text, Descriptor schema, JsonReader json) {
        try {
            return json.read(text, schema);
        } catch (DataException notJson) {
            return null;
        }
    }
}
