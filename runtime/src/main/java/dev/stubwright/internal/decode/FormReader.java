package dev.stubwright.internal.decode;

import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.api.Encoding;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.ValueShape;
import dev.stubwright.internal.url.Percent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a URL-encoded form into an untyped tree, with the JSON types that a schema gives it. */
public final class FormReader {
    private FormReader() {}

    /** The values of each name, in order. They are still encoded, so that a delimiter differs from one in a value. */
    public static Map<String, List<String>> rawFields(String form) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String pair : form.strip().split("&", -1)) {
            String[] sides = pair.split("=", 2);
            if (!pair.isEmpty()) {
                fields.computeIfAbsent(decode(sides[0]), name -> new ArrayList<>())
                        .add(sides.length == 2 ? sides[1] : "");
            }
        }
        return fields;
    }

    public static String decode(String text) {
        return Percent.decode(text.replace('+', ' '));
    }

    static JsonObject read(String form, Descriptor schema, Encoding encodings, JsonReader json) {
        Map<String, List<String>> fields = rawFields(form);
        Map<String, Object> members = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        for (Field field : schema.shape().fields) {
            ApiStyle style = encodings.member(field.name).style();
            Object value = style == null
                    ? null
                    : StyleReader.fromPairs(
                            field.name,
                            fields,
                            style,
                            field.schema,
                            name -> schema.shape().field(name) != null);
            if (style != null && value != null) {
                members.put(field.name, value);
                boolean spread = value instanceof JsonObject && style.explode() && style.kind() != Style.DEEP_OBJECT;
                used.addAll(spread ? ((JsonObject) value).members().keySet() : Set.of(field.name));
                fields.keySet().stream()
                        .filter(name -> name.startsWith(field.name + "["))
                        .forEach(used::add);
            }
        }
        fields.forEach((name, texts) -> {
            if (!used.contains(name)) {
                members.put(name, StyleReader.repeated(texts, memberOf(schema, name), json));
            }
        });
        return JsonObject.untyped(members);
    }

    /** The schema of a member; in a union, that of the first variant that declares it. */
    public static Descriptor memberOf(Descriptor schema, String name) {
        ValueShape shape = schema.shape();
        for (Descriptor leaf : shape.kind == Kind.UNION ? shape.union().leaves : List.<Descriptor>of()) {
            if (leaf.shape().field(name) != null || leaf.shape().kind == Kind.MAP) {
                return leaf.shape().member(name);
            }
        }
        return shape.member(name);
    }
}
