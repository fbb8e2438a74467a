package dev.stubwright.internal.call;

import dev.stubwright.RequestException;
import dev.stubwright.http.Headers;
import dev.stubwright.internal.decode.FormReader;
import dev.stubwright.internal.encode.Encoded;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.url.Percent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Evaluates OpenAPI's runtime expressions against a reply and its request. Null means that a value is not there. */
public final class Expressions {
    private static final Pattern EMBEDDED = Pattern.compile("\\{(\\$[^{}]*)}");
    private static final Pattern SOURCE =
            Pattern.compile("(?s)\\$(request|response)\\.(?:(header|query|path)\\.(.+)|body(?:#(.*))?)");

    private final Reply reply;

    public Expressions(Reply reply) {
        this.reply = reply;
    }

    /** A link's value: an expression, or a constant whose strings may be. */
    @Nullable
    Object resolve(Object written) {
        if (written instanceof JsonObject object) {
            Map<String, Object> members = new LinkedHashMap<>();
            object.members().forEach((name, member) -> members.compute(name, (key, absent) -> resolve(member)));
            return JsonObject.untyped(members);
        }
        if (written instanceof JsonArray array) {
            return JsonArray.untyped(array.items.stream()
                    .map(this::resolve)
                    .filter(Objects::nonNull)
                    .toList());
        }
        boolean constant = !(written instanceof String text) || (text.startsWith("$") && !isExpression(text));
        return constant ? written : value((String) written);
    }

    private static boolean isExpression(String text) {
        return List.of("$url", "$method", "$statusCode").contains(text)
                || SOURCE.matcher(text).matches();
    }

    /** An expression keeps its value's type; text with expressions in braces is a string. */
    public @Nullable Object value(String text) {
        if (text.startsWith("$")) {
            return expression(text);
        }
        Matcher embedded = EMBEDDED.matcher(text);
        StringBuilder result = new StringBuilder();
        while (embedded.find()) {
            Object value = expression(embedded.group(1));
            if (value == null || value instanceof JsonNull) {
                return null;
            }
            embedded.appendReplacement(result, Matcher.quoteReplacement(Scalars.text(value)));
        }
        return embedded.appendTail(result).toString();
    }

    private @Nullable Object expression(String text) {
        Matcher source = SOURCE.matcher(text);
        if (!source.matches()) {
            return switch (text) {
                // The URL before credentials are added, since the value goes on into other requests.
                case "$url" -> reply.exchange.encoded.request().uri().toString();
                case "$method" -> reply.operation().method();
                case "$statusCode" -> Long.valueOf(reply.raw.status());
                default -> throw new RequestException(text + " is no runtime expression");
            };
        }
        boolean request = source.group(1).equals("request");
        String location = source.group(2);
        if (location == null) {
            Object body = request ? reply.exchange.encoded.body() : reply.treeIfAny();
            return source.group(4) == null ? body : JsonTrees.at(body, Percent.decode(source.group(4)));
        }
        if (request) {
            return parameter(location, source.group(3));
        }
        return location.equals("header") ? header(reply.raw.headers(), source.group(3)) : null;
    }

    private @Nullable Object parameter(String location, String name) {
        Encoded encoded = reply.exchange.encoded;
        Integer index = reply.operation().indexOf(location + "." + name);
        if (index != null) {
            return encoded.parameters().get(index);
        }
        if (location.equals("query")) {
            List<String> values = FormReader.rawFields(
                            Objects.toString(encoded.request().uri().getRawQuery(), ""))
                    .get(name);
            return values == null ? null : FormReader.decode(values.get(0));
        }
        return location.equals("header") ? header(encoded.request().headers(), name) : null;
    }

    private static @Nullable String header(Headers headers, String name) {
        return headers.contains(name) ? String.join(", ", headers.allValues(name)) : null;
    }
}
