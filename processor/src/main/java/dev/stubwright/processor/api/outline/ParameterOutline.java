package dev.stubwright.processor.api.outline;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.processor.load.Node;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or a header. With neither a schema nor content, its value is a string.
 *
 * @param component the name of the component that it came from, if it did
 * @param onPathItem whether the path item declared it, and not the operation
 */
public record ParameterOutline(
        Node node,
        String name,
        Location location,
        boolean required,
        String description,
        boolean deprecated,
        Serialization serialization,
        @Nullable String javaName,
        @Nullable Node schema,
        @Nullable ContentOutline content,
        @Nullable String component,
        boolean onPathItem) {
    /** Azure's mark on a parameter whose values are encoded already. */
    public static final String ENCODED = "x-ms-skip-url-encoding";
}
