package dev.stubwright.internal.mapper;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.Numeral;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a {@link MapperTree} for Jackson 2. */
public final class Jackson2Reader extends JsonDeserializer<MapperTree> {
    @Override
    public MapperTree deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return new MapperTree(value(parser));
    }

    private static Object value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return JsonArray.untyped(items);
        }
        // A mapper may have stepped into the object before it asks.
        if (token == JsonToken.START_OBJECT || token == JsonToken.FIELD_NAME || token == JsonToken.END_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (token = token.isStructStart() ? parser.nextToken() : token;
                    token == JsonToken.FIELD_NAME;
                    token = parser.nextToken()) {
                String name = parser.currentName();
                parser.nextToken();
                members.put(name, value(parser));
            }
            return JsonObject.untyped(members);
        }
        if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        if (token == JsonToken.VALUE_NULL) {
            return JsonNull.NULL;
        }
        Object number = token.isNumeric() ? Numeral.parse(parser.getText()) : null;
        return number == null ? parser.getText() : number;
    }
}
