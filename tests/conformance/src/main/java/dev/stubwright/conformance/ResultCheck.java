package dev.stubwright.conformance;

import static dev.stubwright.conformance.Mismatch.requireEqual;

import dev.stubwright.ItemStream;
import dev.stubwright.Model;
import dev.stubwright.Payload;
import dev.stubwright.Response;
import dev.stubwright.Schema;
import dev.stubwright.StubwrightException;
import dev.stubwright.Violation;
import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.description.Parameter;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.processor.load.Pointers;
import dev.stubwright.support.ModelBase;
import dev.stubwright.support.Models;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a response to a case's {@code result}. */
final class ResultCheck {
    private final Fields expected;
    private final Response response;
    private @Nullable Object body;

    ResultCheck(@Nullable Object expectation, Response response) {
        this.expected = Fields.of(expectation, "response json text bytes items empty headers variants problems error");
        this.response = response;
    }

    void check() {
        if (expected.has("response")) {
            requireEqual(
                    "the declared response",
                    expected.get("response"),
                    response.declared().map(DeclaredResponse::status).orElse(null));
        }
        expected.each("headers", (name, value) -> requireEqual("the header " + name, value, header(name)));
        if (expected.has("error")) {
            error();
            return;
        }
        if (expected.has("json")) {
            json();
        }
        expected.ifText(
                "text", text -> requireEqual("the text", text, body() instanceof Payload ? response.text() : body()));
        expected.ifText(
                "bytes",
                text -> requireEqual(
                        "the bytes",
                        text,
                        body() instanceof Payload bytes ? Base64.getEncoder().encodeToString(bytes.bytes()) : body()));
        if (expected.has("items")) {
            requireEqual(
                    "the items",
                    expected.get("items"),
                    body() == null ? List.of() : Json.parse(Descriptor.ANY.toJson(body())));
        }
        if (expected.has("empty")) {
            requireEqual(
                    "whether the body is empty",
                    expected.get("empty"),
                    response.toJson().isEmpty() && body() == null);
        }
        expected.each(
                "variants",
                (pointer, name) -> requireEqual("the variant at '" + pointer + "'", name, variantAt(pointer)));
        if (expected.has("problems")) {
            List<Violation> problems = response.validate();
            List<String> pointers = problems.stream()
                    .map(Violation::pointer)
                    .distinct()
                    .sorted()
                    .toList();
            requireEqual(
                    "the problems " + problems,
                    expected.list("problems").stream()
                            .map(String::valueOf)
                            .distinct()
                            .sorted()
                            .toList(),
                    pointers);
        }
    }

    /** The typed body; a stream's items as a list. */
    private @Nullable Object body() {
        if (body == null) {
            Object read = response.body();
            body = read instanceof ItemStream<?> items ? items.stream().toList() : read;
        }
        return body;
    }

    private void json() {
        requireEqual(
                "the JSON",
                expected.get("json"),
                Json.parse(response.toJson().orElseThrow(() -> Mismatch.of("the JSON", expected.get("json"), body()))));
        // A root of another type than its schema's has no typed form; any other must give the same JSON.
        if (response.validate().stream().noneMatch(problem -> problem.pointer().isEmpty())) {
            Object typed = body();
            if (typed instanceof Model || typed instanceof List || typed instanceof Map) {
                requireEqual("the typed body", expected.get("json"), Json.parse(Descriptor.ANY.toJson(typed)));
            }
        }
    }

    private void error() {
        try {
            throw Mismatch.of("reading the body", "an error", body());
        } catch (StubwrightException e) {
            Mismatch.requireMentions("the error", expected.list("error"), String.valueOf(e.getMessage()));
        }
    }

    private @Nullable Object header(String name) {
        Parameter declared = response.declared().stream()
                .flatMap(found -> found.headers().stream())
                .filter(header -> header.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Mismatch("the header " + name + " is not declared"));
        return Json.parse(declared.schema().toJson(response.header(name).orElse(null)));
    }

    private @Nullable String variantAt(String pointer) {
        Object value = body();
        for (String token : Pointers.tokens(pointer)) {
            value = child(value, token);
        }
        if (!(value instanceof Model variant)) {
            throw Mismatch.of("the value at '" + pointer + "'", "a union's variant", value);
        }
        return variant.descriptor().type() == Schema.Type.UNION
                ? null
                : variant.descriptor().name().orElse("(inline)");
    }

    /** The typed value that the generated accessor would give. */
    private static @Nullable Object child(@Nullable Object parent, String token) {
        if (parent instanceof ModelBase model) {
            Object tree = Models.treeOf(model);
            Descriptor schema = (Descriptor) model.descriptor();
            if (schema.shape().kind != Kind.OBJECT) {
                return child(TypedViews.required(tree, schema, Place.ROOT), token);
            }
            return TypedViews.required(
                    ((JsonObject) tree).get(token), schema.shape().member(token), Place.ROOT);
        }
        return parent instanceof List<?> items
                ? items.get(Integer.parseInt(token))
                : Fields.map(parent).get(token);
    }
}
