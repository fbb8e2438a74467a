package dev.stubwright.internal.encode;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.RequestTrees;
import dev.stubwright.internal.settings.WriteSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses a request body's media type, and writes the body in it. */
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
        Object given = arguments.body;
        MediaType asked = settings.contentType != null
                ? MediaType.of(settings.contentType)
                : header != null ? MediaType.of(header) : null;
        MediaType own = given instanceof Payload payload
                ? payload.contentType().map(MediaType::of).orElse(null)
                : null;
        ApiContent covering = asked == null ? null : ApiContent.covering(operation.body.declared(), asked);
        if (covering == null && settings.contentType != null) {
            throw new RequestException(
                    operation + " takes no body of type " + asked + "; it takes " + operation.body.declared());
        }
        ApiContent content = covering != null ? covering : chosen(operation.body.declared(), arguments.view, own);
        if (given == null || (given instanceof JsonNull && !(content.schema.nullable() && content.type.holdsJson()))) {
            if (operation.body.required()) {
                throw new RequestException(operation + " needs a body");
            }
            MediaType type = asked != null ? asked : content.type;
            return settings.contentTypeOnEmptyBody && !type.isRange() ? new Body(type.text(), null, null) : NONE;
        }
        try {
            Object tree = RequestTrees.of(Arguments.tree(given, content.schema), content.schema);
            if (settings.validateRequests && !(tree instanceof Payload)) {
                arguments.validate("the body", tree, content.schema);
            }
            MediaType natural = own != null ? own : BodyWriter.naturalType(tree);
            MediaType type = covering != null && asked != null && !asked.isRange()
                    ? asked
                    : content.type.isRange() ? natural : content.type;
            BodyWriter writer = new BodyWriter(operation.api);
            if (type.isMultipart() && JsonTrees.isContainer(tree)) {
                Payload parts =
                        Multipart.of(writer, tree, type, content.encoding, settings.partHeaders, settings.sendDefaults);
                return new Body(parts.contentType().orElseThrow(), parts, tree);
            }
            // Only a ready multipart body's own type knows its boundary.
            String sentType = header != null ? header : type.isMultipart() && own != null ? own.text() : type.text();
            return new Body(sentType, writer.payload(tree, content.schema, type, content.encoding), tree);
        } catch (DataException e) {
            throw arguments.refusal("the body", e);
        }
    }

    private static ApiContent chosen(List<ApiContent> declared, int view, @Nullable MediaType own) {
        List<ApiContent> candidates = view == Arguments.ANY_VIEW || declared.size() == 1
                ? declared
                : declared.stream().filter(content -> content.view == view).toList();
        ApiContent matching = own == null ? null : ApiContent.covering(candidates, own);
        return matching != null ? matching : MediaType.preferred(candidates);
    }
}
