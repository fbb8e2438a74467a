package dev.stubwright.internal.schema;

import dev.stubwright.internal.json.Place;
import dev.stubwright.support.Data;

/** What a union's wrapper holds. For an unknown variant the schema is the union's own. */
public record VariantData(Object value, Descriptor schema, Place place) implements Data {}
