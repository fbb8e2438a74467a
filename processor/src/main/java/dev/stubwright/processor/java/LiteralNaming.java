package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Edition 1's names: all that the description says, and nothing else. */
final class LiteralNaming implements Naming {
    @Override
    public List<String> ofTag(String tag) {
        return List.of(tag);
    }

    @Override
    public List<String> ofMethod(OperationOutline operation, String tag) {
        String id = operation.id();
        return List.of(id.isEmpty() ? Routes.inFull(operation) : OperationIds.withoutLeadingTag(id, tag));
    }

    @Override
    public List<String> ofStem(OperationOutline operation) {
        return List.of(operation.id().isEmpty() ? Routes.inFull(operation) : operation.id());
    }

    @Override
    public List<String> ofSchema(String name, Map<String, String> stems) {
        return List.of(name);
    }

    @Override
    public @Nullable String titleOf(SchemaNode schema) {
        return null;
    }
}
