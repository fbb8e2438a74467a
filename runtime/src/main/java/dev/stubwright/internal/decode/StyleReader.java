package dev.stubwright.internal.decode;

import dev.stubwright.DataException;
import dev.stubwright.Schema;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.url.Percent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads text that a style has joined. What does not parse stays text, and fails when it is asked for. */
public final class StyleReader {
    private static final JsonReader JSON = JsonReader.DEFAULT;

    private StyleReader() {}

    /** A header's tree, from its lines. */
    public static Object header(List<String> lines, ApiParameter header, JsonReader json) {
        Descriptor schema = header.schema;
        if (header.content != null && header.content.type.holdsJson()) {
            return json.read(String.join(",", lines), schema);
        }
        boolean list = schema.type() == Schema.Type.ARRAY;
        // A cookie holds commas of its own, so its lines are never joined with one and split again.
        boolean cookies = header.name().equalsIgnoreCase("Set-Cookie");
        String text =
                String.join(list ? header.style.delimiter() : cookies && header.content != null ? "\n" : ", ", lines);
        Object tree = list && cookies
                ? JsonArray.untyped(List.<Object>copyOf(lines))
                : split(text, header.style.delimiter(), header.style.explode(), schema, String::strip, json);
        return Binder.incoming().bind(tree, schema, json.root());
    }

    /** A path variable's tree, from its encoded text. */
    public static @Nullable Object fromPath(String name, String text, ApiStyle style, Descriptor schema) {
        if (style.kind() == Style.MATRIX) {
            return fromPairs(name, FormReader.rawFields(text.replace(';', '&')), style, schema, other -> false);
        }
        boolean label = style.kind() == Style.LABEL;
        String delimiter = label && style.explode() ? "." : Percent.STRICT.delimiter(style.delimiter());
        return split(label ? text.substring(1) : text, delimiter, style.explode(), schema, Percent::decode, JSON);
    }

    /**
     * A value's tree, from the encoded pairs of a query, a form or the cookies; null if it is not among them.
     *
     * @param others whether a name belongs to another value, and so is no member of an exploded object
     */
    public static @Nullable Object fromPairs(
            String name, Map<String, List<String>> pairs, ApiStyle style, Descriptor schema, Predicate<String> others) {
        List<String> texts = pairs.get(name);
        if (style.kind() == Style.DEEP_OBJECT && texts == null) {
            return nested(name, pairs, schema, 0);
        }
        if (style.explode() && schema.type() == Schema.Type.OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            pairs.forEach((key, values) -> {
                if (schema.shape().field(key) != null || (schema.shape().kind == Kind.MAP && !others.test(key))) {
                    Descriptor member = schema.shape().member(key);
                    boolean whole = values.size() == 1
                            && FormReader.decode(values.get(0)).matches("(?s)\\[[\\[{].*]");
                    members.put(
                            key,
                            whole
                                    ? element(FormReader.decode(values.get(0)), member, JSON)
                                    : repeated(values, member, JSON));
                }
            });
            return members.isEmpty() ? null : JsonObject.untyped(members);
        }
        if (texts == null) {
            return null;
        }
        if (style.explode() || style.kind() == Style.DEEP_OBJECT) {
            return repeated(texts, schema, JSON);
        }
        return split(
                texts.get(0), Percent.STRICT.delimiter(style.delimiter()), false, schema, FormReader::decode, JSON);
    }

    /** The encoded values of one name: the items of an array, or a single value. */
    static Object repeated(List<String> texts, Descriptor schema, JsonReader json) {
        Descriptor list = listOf(schema, texts.size() > 1);
        Descriptor each = list == null ? schema : list.shape().item();
        List<Object> values = texts.stream()
                .map(text -> element(FormReader.decode(text), each, json))
                .toList();
        return list != null || values.size() > 1 ? JsonArray.untyped(values) : values.get(0);
    }

    /** The schema if it is an array; of a union, its array variant if there are several values or it has no scalar. */
    private static @Nullable Descriptor listOf(Descriptor schema, boolean several) {
        List<Descriptor> forms =
                schema.type() == Schema.Type.UNION ? schema.shape().union().leaves : List.of(schema);
        List<Descriptor> lists =
                forms.stream().filter(form -> form.type() == Schema.Type.ARRAY).toList();
        return !lists.isEmpty() && (several || lists.size() == forms.size()) ? lists.get(0) : null;
    }

    private static @Nullable Object nested(
            String prefix, Map<String, List<String>> pairs, Descriptor schema, int depth) {
        List<String> texts = pairs.get(prefix);
        if (texts != null || depth > JSON.maxDepth()) {
            return texts == null ? null : element(FormReader.decode(texts.get(0)), schema, JSON);
        }
        Descriptor list = listOf(schema, pairs.keySet().stream().anyMatch(key -> key.startsWith(prefix + "[0]")));
        Map<String, Object> members = new LinkedHashMap<>();
        for (String key : pairs.keySet()) {
            int close = key.indexOf(']', prefix.length());
            if (key.startsWith(prefix + "[") && close > 0) {
                members.computeIfAbsent(
                        key.substring(prefix.length() + 1, close),
                        member -> nested(
                                key.substring(0, close + 1),
                                pairs,
                                list != null ? list.shape().item() : FormReader.memberOf(schema, member),
                                depth + 1));
            }
        }
        if (members.isEmpty()) {
            return null;
        }
        return list != null ? JsonArray.untyped(List.copyOf(members.values())) : JsonObject.untyped(members);
    }

    private static Object split(
            String text,
            String delimiter,
            boolean explode,
            Descriptor schema,
            UnaryOperator<String> clean,
            JsonReader json) {
        Descriptor list = listOf(schema, text.contains(delimiter));
        if (list == null && schema.type() != Schema.Type.OBJECT) {
            return Scalars.parse(clean.apply(text), schema);
        }
        Stream<String> cut = text.isBlank() ? Stream.empty() : Stream.of(text.split(Pattern.quote(delimiter), -1));
        if (list != null) {
            return JsonArray.untyped(
                    cut.map(piece -> element(clean.apply(piece), list.shape().item(), json))
                            .toList());
        }
        List<String> pieces = (explode ? cut.flatMap(piece -> Stream.of(piece.split("=", 2))) : cut)
                .map(clean)
                .toList();
        if (pieces.size() % 2 != 0) {
            return text;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < pieces.size(); i += 2) {
            members.put(pieces.get(i), element(pieces.get(i + 1), schema.shape().member(pieces.get(i)), json));
        }
        return JsonObject.untyped(members);
    }

    /** One field or item: a scalar as text, and anything larger as JSON. */
    static Object element(String text, Descriptor schema, JsonReader json) {
        Schema.Type type = schema.type();
        boolean structured = type == Schema.Type.OBJECT || type == Schema.Type.ARRAY || type == Schema.Type.UNION;
        try {
            return structured && (text.startsWith("{") || text.startsWith("["))
                    ? json.read(text, schema)
                    : Scalars.parse(text, schema);
        } catch (DataException notJson) {
            return text;
        }
    }
}
