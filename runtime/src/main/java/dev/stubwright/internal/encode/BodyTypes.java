package dev.stubwright.internal.encode;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.Schema;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.ValueShape;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the media type in which a request's body goes. */
public final class BodyTypes {
    /** The declared content that gives the schema, and the type that is sent, which may still be a range. */
    record Choice(ApiContent content, MediaType type) {}

    private static final MediaType MULTIPART = MediaType.of("multipart/form-data");

    private BodyTypes() {}

    /**
     * The content by which a body of this type is written, or null. Frameworks declare JSON wherever a handler names no
     * type, so a string may also go as text, a byte array as it is, and an object that holds a file as multipart.
     */
    public static @Nullable ApiContent taking(List<ApiContent> declared, MediaType type) {
        ApiContent covering = ApiContent.covering(declared, type);
        ApiContent json = MediaType.preferred(declared);
        if (covering != null || !json.type.isJson()) {
            return covering;
        }
        ValueShape shape = json.schema.shape();
        boolean stands = switch (type.essence()) {
            case "text/plain" -> shape.kind.type == Schema.Type.STRING;
            case "application/octet-stream" -> shape.kind == Kind.BASE64;
            case "multipart/form-data" -> Stream.of(shape.fields).anyMatch(field -> holdsFiles(field.schema.shape()));
            default -> false;
        };
        return stands ? json : null;
    }

    private static boolean holdsFiles(ValueShape shape) {
        return shape.kind == Kind.BINARY || shape.item().shape().kind == Kind.BINARY;
    }

    /** The choice for a caller who has asked for no type. */
    static Choice usual(Arguments arguments, List<ApiContent> declared) {
        List<ApiContent> candidates = arguments.view == Arguments.ANY_VIEW || declared.size() == 1
                ? declared
                : declared.stream()
                        .filter(content -> content.view == arguments.view)
                        .toList();
        if (arguments.body instanceof Payload payload) {
            return forBytes(payload, candidates);
        }
        ApiContent preferred = MediaType.preferred(candidates);
        boolean patch = candidates.size() > 1 && (preferred.type.isJsonPatch() || preferred.type.isMergePatch());
        ApiContent content = patch && arguments.body != null ? forPatch(arguments, preferred, candidates) : preferred;
        return new Choice(content, content.type);
    }

    private static Choice forBytes(Payload payload, List<ApiContent> candidates) {
        MediaType own = payload.contentType().map(MediaType::of).orElse(null);
        MediaType type = own != null ? own : FileTypes.of(payload);
        // A name is only a hint, so it chooses only among the types that take any bytes.
        List<ApiContent> among = own != null
                ? candidates
                : candidates.stream().filter(ApiContent::isBinary).toList();
        ApiContent matching = type == null ? null : ApiContent.covering(among, type);
        ApiContent content = matching != null ? matching : MediaType.preferred(candidates);
        return new Choice(
                content,
                content.type.isRange() && type != null && (own != null || matching != null) ? type : content.type);
    }

    /** A JSON Patch is always an array (RFC 6902), and a merge patch is an object. */
    private static ApiContent forPatch(Arguments arguments, ApiContent preferred, List<ApiContent> candidates) {
        Object tree = patchTree(requireNonNull(arguments.body), Descriptor.ANY);
        boolean list = tree instanceof JsonArray;
        if (!JsonTrees.isContainer(tree) || list == preferred.type.isJsonPatch()) {
            return preferred;
        }
        List<ApiContent> fitting = candidates.stream()
                .filter(content -> content.type.isJson() && content.type.isJsonPatch() == list)
                .toList();
        List<ApiContent> merges =
                fitting.stream().filter(content -> content.type.isMergePatch()).toList();
        if (merges.size() > 1 && fitting.get(0).type.isMergePatch() && holdsList(tree)) {
            throw new RequestException(arguments.operation + " takes the patch types " + merges
                    + ", which treat the list in this body differently;"
                    + " choose one with configure(o -> o.contentType(...))");
        }
        return fitting.isEmpty() ? preferred : fitting.get(0);
    }

    /** One schema often stands for all patch types, so JSON text is read whatever the schema's type is. */
    static Object patchTree(Object given, Descriptor schema) {
        boolean json = given instanceof String text && text.strip().matches("(?s)\\[.*]|\\{.*}");
        return Arguments.tree(json ? JsonReader.DEFAULT.read((String) given, null) : given, schema);
    }

    private static boolean holdsList(Object tree) {
        return tree instanceof JsonArray
                || (tree instanceof JsonObject object
                        && object.members().values().stream().anyMatch(BodyTypes::holdsList));
    }

    /** JSON cannot hold a file, and a server that is described so takes only multipart. */
    static MediaType forTree(Object tree, ApiContent content, MediaType type) {
        boolean files = type.isJson() && tree instanceof JsonObject object && holdsNamedFile(object);
        if (!files) {
            return type;
        }
        return content.type.isRange() && content.type.fit(MULTIPART) == 0 ? type : MULTIPART;
    }

    private static boolean holdsNamedFile(JsonObject object) {
        for (Object member : object.slots) {
            Object first = member instanceof JsonArray list && !list.items.isEmpty() ? list.items.get(0) : member;
            if (first instanceof Payload file && file.filename().isPresent()) {
                return true;
            }
        }
        return false;
    }
}
