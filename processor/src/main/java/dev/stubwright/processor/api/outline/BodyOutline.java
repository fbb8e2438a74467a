package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request body.
 *
 * @param content never empty
 * @param component the name of the component that it came from, if it did
 */
public record BodyOutline(
        Node node,
        String description,
        boolean required,
        List<ContentOutline> content,
        @Nullable String component) {}
