package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One media type of a body or parameter.
 *
 * @param examples values by name; a lone example is named {@code default}
 */
public record ContentOutline(
        Node node,
        String mediaType,
        @Nullable Node schema,
        @Nullable Node itemSchema,
        Map<String, Node> examples,
        Encodings encodings) {}
