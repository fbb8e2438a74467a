package dev.stubwright.internal.encode;

import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.url.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** OpenAPI's parameter styles, which follow RFC 6570. */
public final class Styles {
    /** A name and a value, both encoded already. */
    public record Pair(String name, String value) {
        @Override
        public String toString() {
            return name + "=" + value;
        }
    }

    private final ApiStyle style;
    private final Percent values;
    private final Percent names;

    Styles(ApiStyle style, Percent values) {
        this.style = style;
        this.values = values;
        this.names = values == Percent.NONE ? Percent.NONE : Percent.STRICT;
    }

    static Styles forQuery(ApiStyle style) {
        return new Styles(style, style.allowReserved() ? Percent.RESERVED_IN_QUERY : Percent.STRICT);
    }

    /** The pairs of a query, a cookie header or a form. Null and empty containers have none. */
    List<Pair> pairs(String name, Object value) {
        List<Pair> pairs = new ArrayList<>();
        String encodedName = names.encode(name);
        if (style.kind() == Style.DEEP_OBJECT) {
            nest(encodedName, value, pairs);
        } else if (style.explode() && JsonTrees.isContainer(value)) {
            pairs.addAll(value instanceof JsonObject object ? spread(object) : exploded(encodedName, value));
        } else {
            String joined = joined(value);
            if (joined != null) {
                pairs.add(new Pair(encodedName, joined));
            }
        }
        return pairs;
    }

    /** The text of a path variable or a header. Null for null and for empty containers. */
    @Nullable
    String text(String name, Object value) {
        if (style.kind() == Style.MATRIX) {
            StringBuilder text = new StringBuilder();
            for (Pair pair : pairs(name, value)) {
                text.append(';').append(pair.value.isEmpty() ? pair.name : pair.toString());
            }
            return text.length() == 0 ? null : text.toString();
        }
        boolean label = style.kind() == Style.LABEL;
        String text = joined(value);
        if (text != null && style.explode() && JsonTrees.isContainer(value)) {
            StringJoiner joiner = new StringJoiner(label ? "." : ",");
            for (Pair pair : exploded("", value)) {
                joiner.add(value instanceof JsonObject ? pair.toString() : pair.value);
            }
            text = joiner.toString();
        }
        return label && text != null ? "." + text : text;
    }

    /** An object's members as parameters of their own, so that a list of scalars is a repeated key. */
    private List<Pair> spread(JsonObject object) {
        List<Pair> pairs = new ArrayList<>();
        object.members().forEach((member, value) -> {
            if (value instanceof JsonArray list && list.items.stream().noneMatch(JsonTrees::isContainer)) {
                pairs.addAll(exploded(names.encode(member), list));
            } else if (!(value instanceof JsonNull)) {
                pairs.add(new Pair(names.encode(member), element(value, 0)));
            }
        });
        return pairs;
    }

    private List<Pair> exploded(String name, Object container) {
        List<Pair> pairs = new ArrayList<>();
        if (container instanceof JsonObject object) {
            for (Map.Entry<String, Object> member : object.members().entrySet()) {
                if (!(member.getValue() instanceof JsonNull)) {
                    pairs.add(new Pair(names.encode(member.getKey()), element(member.getValue(), 0)));
                }
            }
        } else {
            for (Object item : ((JsonArray) container).items) {
                if (!(item instanceof JsonNull)) {
                    pairs.add(new Pair(name, element(item, 0)));
                }
            }
        }
        return pairs;
    }

    private @Nullable String joined(Object value) {
        if (!JsonTrees.isContainer(value)) {
            return value instanceof JsonNull ? null : element(value, 0);
        }
        List<String> pieces = new ArrayList<>();
        for (Pair pair : exploded("", value)) {
            if (value instanceof JsonObject) {
                pieces.add(pair.name);
            }
            pieces.add(pair.value);
        }
        return pieces.isEmpty() ? null : String.join(values.delimiter(style.delimiter()), pieces);
    }

    private String element(Object value, int depth) {
        if (value instanceof JsonArray array && depth < style.innerDelimiters().size()) {
            StringJoiner joiner =
                    new StringJoiner(values.delimiter(style.innerDelimiters().get(depth)));
            for (Object item : array.items) {
                joiner.add(element(item, depth + 1));
            }
            return joiner.toString();
        }
        return values.encode(Scalars.text(value));
    }

    private void nest(String name, Object value, List<Pair> pairs) {
        if (value instanceof JsonObject object) {
            for (Map.Entry<String, Object> member : object.members().entrySet()) {
                nest(name + names.encode("[" + member.getKey() + "]"), member.getValue(), pairs);
            }
        } else if (value instanceof JsonArray array) {
            for (int i = 0; i < array.items.size(); i++) {
                nest(name + names.encode("[" + i + "]"), array.items.get(i), pairs);
            }
        } else if (!(value instanceof JsonNull)) {
            pairs.add(new Pair(name, element(value, 0)));
        }
    }
}
