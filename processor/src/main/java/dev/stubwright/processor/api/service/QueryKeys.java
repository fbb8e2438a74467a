package dev.stubwright.processor.api.service;

import dev.stubwright.Schema;
import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.format.Style;
import dev.stubwright.processor.api.outline.Serialization;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** An exploded object loses its parameter's name, so its keys can meet those of other parameters. */
final class QueryKeys {
    private QueryKeys() {}

    static void reportCollisions(ServiceOperation operation, Diagnostics diagnostics) {
        Map<String, ServiceParameter> senders = new HashMap<>();
        for (ServiceParameter parameter : operation.parameters()) {
            for (String key : keysOf(parameter)) {
                ServiceParameter other = senders.putIfAbsent(parameter.location() + " " + key, parameter);
                if (other != null) {
                    diagnostics.report(
                            Rule.QUERY_KEY_COLLISION,
                            parameter.outline().node(),
                            "The parameters '" + other.name() + "' and '" + parameter.name() + "' both send the key '"
                                    + key + "'; both pairs are sent.");
                }
            }
        }
    }

    private static Set<String> keysOf(ServiceParameter parameter) {
        Location location = parameter.outline().location();
        if (location != Location.QUERY && location != Location.COOKIE) {
            return Set.of();
        }
        Serialization form = parameter.outline().serialization();
        Shape shape = parameter.schema().shape();
        boolean exploded = parameter.content() == null
                && form.explode()
                && form.style() != Style.DEEP_OBJECT
                && shape.kind().type == Schema.Type.OBJECT;
        return exploded ? shape.fields().keySet() : Set.of(parameter.name());
    }
}
