package dev.stubwright.support;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.mapper.MapperTree;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.VariantData;

/** What a model holds. Only the runtime makes and opens it. */
public interface Data {
    // Private, so that javac never looks at MapperTree's annotations, whose classes most users lack.
    @SuppressWarnings("UnusedMethod")
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    private static Data fromMapper(MapperTree tree) {
        return new VariantData(tree.value, Descriptor.ANY, Place.ROOT);
    }
}
