package dev.stubwright.internal.mapper;

import dev.stubwright.internal.json.JsonReader;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads a {@link MapperTree} for Jackson 3. */
public final class Jackson3Reader extends ValueDeserializer<MapperTree> {
    @Override
    public MapperTree deserialize(JsonParser parser, DeserializationContext context) {
        return new MapperTree(JsonReader.untyped(parser));
    }
}
