package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import org.jspecify.annotations.Nullable;

/** A tag. Its node is its declaration, or else the first operation that has it. */
public record TagOutline(
        Node node,
        String name,
        String description,
        @Nullable String javaName) {}
