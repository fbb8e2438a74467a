package dev.stubwright.internal.mapper;

/** A value as a mapper's parser saw it. A map would not do: mappers round its decimals to doubles. */
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Reader.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Reader.class)
public final class MapperTree {
    public final Object value;

    MapperTree(Object value) {
        this.value = value;
    }
}
