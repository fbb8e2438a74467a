package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.sym.PropertyNameMatcher;

/** Reads JSON straight into the slots of its schema. This is the path that nearly every reply takes. */
final class SlotReader {
    private SlotReader() {}

    static Object container(JsonParser parser, JsonToken token, Descriptor schema, Place place) {
        boolean object = token == JsonToken.START_OBJECT;
        ValueShape shape = schema.shape();
        if (shape.kind == Kind.UNION) {
            Descriptor only = shape.union().onlyCandidate(object);
            if (only == null) {
                // The discriminator may stand last, so the value is read once untyped and then bound.
                return Binder.incoming().bind(JsonReader.untyped(parser, token, place), schema, place);
            }
            shape = only.shape();
        }
        shape = object ? shape.forObject() : shape.forArray();
        if (shape == ValueShape.ANY) {
            return JsonReader.untyped(parser, token, place);
        }
        return object ? object(parser, shape, place) : array(parser, shape, place);
    }

    private static JsonArray array(JsonParser parser, ValueShape shape, Place place) {
        List<Object> items = new ArrayList<>();
        Descriptor item = shape.item();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(
                    token.isStructStart()
                            ? container(parser, token, item, place.child(items.size()))
                            : JsonReader.scalar(parser, token));
        }
        return new JsonArray(shape, items, place);
    }

    private static JsonObject object(JsonParser parser, ValueShape shape, Place place) {
        @Nullable Object[] slots = shape.newSlots();
        Map<String, Object> extras = null;
        PropertyNameMatcher matcher = shape.matcher();
        while (true) {
            Field field;
            String name;
            if (matcher == null) {
                name = parser.nextName();
                if (name == null) {
                    break;
                }
                field = shape.field(name);
            } else {
                int slot = parser.nextNameMatch(matcher);
                if (slot == PropertyNameMatcher.MATCH_END_OBJECT) {
                    break;
                }
                name = slot >= 0 ? shape.fields[slot].name : parser.currentName();
                field = slot >= 0 ? shape.fields[slot] : shape.field(name);
            }
            JsonToken token = parser.nextToken();
            Object value = token.isStructStart()
                    ? container(parser, token, field == null ? shape.rest() : field.schema, place.child(name))
                    : JsonReader.scalar(parser, token);
            if (field != null) {
                slots[field.slot] = value;
            } else {
                if (extras == null) {
                    extras = new LinkedHashMap<>();
                }
                extras.put(name, value);
            }
        }
        return new JsonObject(shape, slots, extras, place);
    }
}
