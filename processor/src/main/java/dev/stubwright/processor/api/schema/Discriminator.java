package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.load.Node;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A discriminator as written, with its references resolved. */
record Discriminator(
        Node source,
        String property,
        Map<String, SchemaNode> mapping,
        @Nullable SchemaNode fallback) {}
