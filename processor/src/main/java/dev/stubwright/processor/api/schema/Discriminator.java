package dev.stubwright.processor.api.schema;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A discriminator as written, with its references resolved. */
record Discriminator(
        String property,
        Map<String, SchemaNode> mapping,
        @Nullable SchemaNode fallback) {}
