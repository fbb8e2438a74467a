package dev.stubwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.call.MorePages;
import dev.stubwright.internal.encode.Arguments;
import dev.stubwright.internal.encode.BodyWriter;
import dev.stubwright.internal.encode.ParameterWriter;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.PagingWay;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.sample.Samples;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Scalars;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes the responses to one call from its operation's description. */
final class Answers {
    private final ApiOperation operation;
    private final MediaType accepted;

    Answers(ReceivedCall call) {
        operation = (ApiOperation) call.operation();
        accepted = MediaType.of(
                call.request().headers().firstValue("Accept").orElse("*/*").split(",", -1)[0]);
    }

    RawResponse usual() {
        return operation.declaredResponses().stream()
                .min(Comparator.comparing((ApiResponse response) -> !response.isSuccess())
                        .thenComparing(ApiResponse::status))
                .map(response -> ofStatus(statusOf(response)))
                .orElseGet(() -> RawResponse.of(204));
    }

    RawResponse ofStatus(int status) {
        ApiContent content = contentOf(operation.responseFor(status));
        if (content == null) {
            return respond(status, null, JsonNull.NULL);
        }
        for (Object example : content.exampleTrees().values()) {
            // An example of another JSON type than its schema's would fail every typed call.
            if (content.isStream() || content.schema.shape().admits(example)) {
                return asLastPage(respond(status, content, example), example);
            }
        }
        Object made = Samples.of(content.schema, false);
        made = content.isStream()
                ? JsonArray.untyped(List.of(made))
                : LastPages.ended(made, content.schema, operation.paging);
        return asLastPage(respond(status, content, made), made);
    }

    /** A link to the last page and none to a next one ends {@code pages()}, whatever an example's body says. */
    private RawResponse asLastPage(RawResponse response, Object body) {
        boolean paged = operation.paging.way != PagingWay.LINK || MorePages.markIn(body) != null;
        return paged
                ? RawResponse.of(
                        response.status(), response.headers().plus("Link", "<>; rel=\"last\""), response.body())
                : response;
    }

    RawResponse ofBody(int status, Object body) {
        ApiContent content = contentOf(operation.responseFor(status));
        Descriptor schema = content == null || content.isStream() ? Descriptor.ANY : content.schema;
        boolean json =
                body instanceof String && (schema.type() == Schema.Type.OBJECT || schema.type() == Schema.Type.ARRAY);
        Object tree = json ? Arguments.tree(body, schema) : Binder.incoming().accept(body, schema, Place.ROOT);
        if (content != null) {
            return respond(status, content, tree);
        }
        Payload payload = tree instanceof Payload bytes
                ? bytes
                : Payload.of(Scalars.text(tree).getBytes(UTF_8));
        return RawResponse.of(
                status, Headers.of("Content-Type", BodyWriter.naturalType(tree).text()), payload);
    }

    RawResponse ofExample(String name) {
        Set<String> known = new TreeSet<>();
        for (ApiResponse response : operation.declaredResponses()) {
            for (ApiContent content : response.declared()) {
                Object example = content.exampleTrees().get(name);
                if (example != null) {
                    return respond(statusOf(response), content, example);
                }
                known.addAll(content.exampleTrees().keySet());
            }
        }
        throw new IllegalArgumentException(operation + " has no example " + name + "; it has " + known);
    }

    private static int statusOf(ApiResponse response) {
        if (response.status().equals("default")) {
            return response.isSuccess() ? 200 : 500;
        }
        return Integer.parseInt(response.status().replace('X', '0'));
    }

    private @Nullable ApiContent contentOf(@Nullable ApiResponse response) {
        if (response == null || response.declared().isEmpty()) {
            return null;
        }
        ApiContent asked = ApiContent.covering(response.declared(), accepted);
        return asked != null ? asked : MediaType.preferred(response.declared());
    }

    private RawResponse respond(int status, @Nullable ApiContent content, Object value) {
        Headers headers = Headers.empty();
        ApiResponse response = operation.responseFor(status);
        for (ApiParameter header : response == null ? List.<ApiParameter>of() : response.declaredHeaders()) {
            // A made-up address or encoding would be acted on.
            if (header.required() && !header.name().matches("(?i)Location|Content-(Encoding|Length)")) {
                String text = ParameterWriter.write(header, Samples.of(header.schema, false), operation.api, Map.of());
                headers = headers.with(header.name(), Objects.toString(text, ""));
            }
        }
        if (content == null) {
            return RawResponse.of(status, headers, Payload.empty());
        }
        MediaType type = content.type;
        if (type.isRange()) {
            MediaType natural = BodyWriter.naturalType(value);
            type = type.fit(natural) > 0 ? natural : MediaType.of(type.essence().replace("*", "x-example"));
        }
        Object tree = content.isStream() ? value : Binder.incoming().bind(value, content.schema, Place.ROOT);
        Payload body = content.isStream()
                ? Payload.of(stream(tree, content).getBytes(UTF_8))
                : new BodyWriter(operation.api).payload(tree, content.schema, type, content.encoding);
        return RawResponse.of(status, headers.with("Content-Type", type.text()), body);
    }

    /** An example of a stream is its text, its items, or one item. */
    private static String stream(Object value, ApiContent content) {
        if (value instanceof String text) {
            return text + "\n\n";
        }
        StringBuilder text = new StringBuilder();
        for (Object item : value instanceof JsonArray array ? array.items : List.of(value)) {
            if (!content.type.isEventStream()) {
                text.append(content.type.isJsonSequence() ? "\u001E" : "")
                        .append(JsonWriter.text(item))
                        .append('\n');
                continue;
            }
            Map<String, Object> fields = !content.describesEventData() && item instanceof JsonObject event
                    ? event.members()
                    : Map.of("data", item);
            fields.forEach((name, field) -> {
                for (String line : Scalars.text(field).split("\n", -1)) {
                    text.append(name).append(": ").append(line).append('\n');
                }
            });
            text.append('\n');
        }
        return text.toString();
    }
}
