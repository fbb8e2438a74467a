package dev.stubwright.internal.encode;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.MergePatches;
import dev.stubwright.internal.schema.RequestTrees;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.settings.WriteSettings;
import org.jspecify.annotations.Nullable;

/** Writes a request's body in the media type that is chosen for it. */
final class BodyEncoder {
    /** Each is null if it is not sent. */
    record Body(
            @Nullable String contentType,
            @Nullable Payload payload,
            @Nullable Object tree) {}

    private static final Body NONE = new Body(null, null, null);

    private BodyEncoder() {}

    /** {@code header} is a {@code Content-Type} that the caller gave as a header or a parameter, which is sent as it is. */
    static Body encode(Arguments arguments, WriteSettings settings, @Nullable String header) {
        ApiOperation operation = arguments.operation;
        if (operation.body == null) {
            return NONE;
        }
        MediaType asked = settings.contentType != null
                ? MediaType.of(settings.contentType)
                : header != null ? MediaType.of(header) : null;

        ApiContent covering = asked == null
                ? null
                : settings.contentType != null
                        ? BodyTypes.taking(operation.body.declared(), asked)
                        : ApiContent.covering(operation.body.declared(), asked);
        if (covering == null && settings.contentType != null) {
            throw new RequestException(
                    operation + " takes no body of type " + asked + "; it takes " + operation.body.declared());
        }
        try {
            BodyTypes.Choice choice = covering == null || asked == null
                    ? BodyTypes.usual(arguments, operation.body.declared())
                    : new BodyTypes.Choice(covering, asked.isRange() ? covering.type : asked);
            return write(arguments, settings, choice, header, asked);
        } catch (DataException e) {
            throw arguments.refusal("the body", e);
        }
    }

    private static Body write(
            Arguments arguments,
            WriteSettings settings,
            BodyTypes.Choice choice,
            @Nullable String header,
            @Nullable MediaType asked) {
        ApiOperation operation = arguments.operation;
        Object given = arguments.body;
        ApiContent content = choice.content();
        if (given == null || (given instanceof JsonNull && !(content.schema.nullable() && content.type.holdsJson()))) {
            if (requireNonNull(operation.body).required()) {
                throw new RequestException(operation + " needs a body");
            }
            MediaType type = asked != null ? asked : content.type;
            return settings.contentTypeOnEmptyBody && !type.isRange() ? new Body(type.text(), null, null) : NONE;
        }
        Object bound = choice.type().isJsonPatch() || choice.type().isMergePatch()
                ? BodyTypes.patchTree(given, content.schema)
                : Arguments.tree(given, content.schema);
        Object tree = RequestTrees.of(bound, content.schema);
        if (settings.validateRequests && !(tree instanceof Payload)) {
            arguments.validate("the body", tree, content.schema);
        }
        MediaType own = given instanceof Payload payload
                ? payload.contentType().map(MediaType::of).orElse(null)
                : null;
        MediaType type = !choice.type().isRange() ? choice.type() : own != null ? own : BodyWriter.naturalType(tree);
        type = asked == null ? BodyTypes.forTree(tree, content, type) : type;
        tree = type.isMergePatch() ? MergePatches.withRemovals(tree) : tree;
        BodyWriter writer = new BodyWriter(operation.api);
        if (type.isMultipart() && JsonTrees.isContainer(tree)) {
            Payload parts =
                    Multipart.of(writer, tree, type, content.encoding, settings.partHeaders, settings.sendDefaults);
            return new Body(parts.contentType().orElseThrow(), parts, tree);
        }
        // Only a ready multipart body's own type knows its boundary.
        String sentType = header != null ? header : type.isMultipart() && own != null ? own.text() : type.text();
        boolean raw = content.type.isJson()
                && type.essence().equals(MediaType.BYTES.essence())
                && Scalars.typed(tree, Kind.BASE64) != null;
        Payload payload = raw
                ? Payload.of((byte[]) requireNonNull(Scalars.typed(tree, Kind.BASE64)))
                : writer.payload(tree, content.schema, type, content.encoding);
        return new Body(sentType, payload, tree);
    }
}
