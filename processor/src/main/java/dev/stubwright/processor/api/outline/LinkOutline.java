package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A link from a response to an operation.
 *
 * @param targetIndex the target's place in {@link Outline#operations}, since links may form cycles
 * @param parameters constants or runtime expressions, by name or by {@code location.name}
 */
public record LinkOutline(
        Node node,
        String name,
        String description,
        int targetIndex,
        Map<String, Node> parameters,
        @Nullable Node requestBody,
        @Nullable ServerOutline server) {}
