package dev.stubwright.processor.api.service;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.processor.api.outline.ParameterOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A parameter or a header, with the schema of its value. */
public record ServiceParameter(
        ParameterOutline outline,
        SchemaNode schema,
        @Nullable ServiceContent content) {
    public String name() {
        return outline.name();
    }

    /** The location as a description spells it. */
    public String location() {
        return outline.location().name().toLowerCase(Locale.ROOT);
    }

    /** Whether a call has to give it: it is required, and nothing fills it in. */
    public boolean isNeeded() {
        Object fallback = schema.annotation("default");
        return outline.required()
                && (fallback == null || fallback instanceof JsonNull)
                && schema.allowedValues().size() != 1;
    }
}
