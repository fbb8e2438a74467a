package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declared response.
 *
 * @param status three digits, a range such as {@code 4XX}, or {@code default}
 * @param links those whose targets are selected
 * @param component the name of the component that it came from, if it did
 */
public record ResponseOutline(
        Node node,
        String status,
        String description,
        List<ParameterOutline> headers,
        List<ContentOutline> content,
        List<LinkOutline> links,
        @Nullable String component) {}
