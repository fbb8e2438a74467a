package dev.stubwright.testing;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.Violation;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.api.ApiBody;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.decode.BodyReader;
import dev.stubwright.internal.encode.BodyTypes;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.validate.Validator;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a request as its server would, and notes where it departs from the description. */
final class RequestReader {
    private final ApiOperation operation;
    private final PreparedRequest request;
    private final List<Violation> problems = new ArrayList<>();

    RequestReader(ApiOperation operation, PreparedRequest sent) {
        this.operation = operation;
        Payload body = sent.body().orElse(null);
        this.request = body == null ? sent : sent.withBody(Payload.of(body.bytes()));
    }

    ReceivedCall read() {
        ReceivedParameters reader = new ReceivedParameters(operation, request);
        Map<String, Object> parameters = new HashMap<>();
        for (ApiParameter parameter : operation.parameters) {
            String place = "/" + parameter.qualifiedName().replaceFirst("\\.", "/");
            Object value = checked(place, () -> reader.read(parameter), parameter.schema, parameter.required());
            if (value != null) {
                parameters.put(parameter.qualifiedName(), value);
            }
        }
        Object body = operation.body == null ? null : body(operation.body);
        return new ReceivedCall(operation, request, parameters, body, problems);
    }

    private @Nullable Object body(ApiBody declared) {
        Payload payload = request.body().orElse(null);
        if (payload == null) {
            return checked("/body", () -> null, Descriptor.ANY, declared.required());
        }
        MediaType type =
                MediaType.of(request.headers().firstValue("Content-Type").orElse(""));
        ApiContent content = BodyTypes.taking(declared.declared(), type);
        if (content == null) {
            problems.add(new Violation("/body", "must have one of the media types " + declared.declared()));
            return payload;
        }
        Supplier<@Nullable Object> tree = () -> type.isMultipart() && !content.isBinary()
                ? PartReader.read(payload.bytes(), type, content.schema)
                : content.type.isJson() && type.essence().equals(MediaType.BYTES.essence())
                        ? Base64.getEncoder().encodeToString(payload.bytes())
                        : BodyReader.read(payload.bytes(), type, content, JsonReader.DEFAULT, operation.api);
        // One object schema often stands for all patch types, though a JSON Patch is an array.
        boolean undescribed = type.isJsonPatch() && content.schema.shape().kind == Kind.MAP;
        return checked("/body", tree, undescribed ? Descriptor.ANY : content.schema, true);
    }

    /** The typed value; a plain one if it departs from its schema. */
    private @Nullable Object checked(
            String place, Supplier<@Nullable Object> reader, Descriptor schema, boolean required) {
        try {
            Object read = reader.get();
            if (read == null) {
                if (required) {
                    problems.add(new Violation(place, "is required"));
                }
                return null;
            }
            Object tree = Binder.outgoing().bind(read, schema, Place.ROOT);
            List<Violation> found = Validator.ofRequest(tree, schema);
            found.forEach(problem -> problems.add(new Violation(place + problem.pointer(), problem.message())));
            return found.isEmpty() ? TypedViews.element(tree, schema, Place.ROOT) : JsonTrees.plain(tree);
        } catch (DataException e) {
            problems.add(new Violation(place + e.pointer(), String.valueOf(e.getMessage())));
            return null;
        }
    }
}
