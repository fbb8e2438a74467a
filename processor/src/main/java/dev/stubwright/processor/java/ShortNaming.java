package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Edition 2's names: what a framework added to keep a name unique is left out until a clash needs it. */
final class ShortNaming implements Naming {
    private static final Pattern CONTROLLER_TAG =
            Pattern.compile("(.*?[^-_ ])(?:[-_ ]?[Rr]est)??(?:[-_ ]c|[-_ ]?C)ontroller");

    @Override
    public List<String> ofTag(String tag) {
        return List.of(plainTag(tag), tag);
    }

    private static String plainTag(String tag) {
        Matcher controller = CONTROLLER_TAG.matcher(tag);
        return controller.matches() ? controller.group(1) : tag;
    }

    @Override
    public List<String> ofMethod(OperationOutline operation, String tag) {
        String id = operation.id();
        if (id.isEmpty()) {
            return Routes.shortestFirst(operation, plainTag(tag));
        }
        OperationIds.Authored authored = OperationIds.authored(operation);
        String name = OperationIds.withoutLeadingTag(authored.name(), plainTag(tag));
        List<String> names = new ArrayList<>(List.of(OperationIds.withoutGroupVersion(name, tag)));
        if (!authored.owner().isEmpty()) {
            names.add(authored.owner() + " " + authored.name());
        }
        names.add(OperationIds.withoutLeadingTag(id, tag));
        return names;
    }

    @Override
    public List<String> ofStem(OperationOutline operation) {
        String written = operation.tags().isEmpty() ? "" : operation.tags().get(0);
        String tag = plainTag(written);
        if (operation.id().isEmpty()) {
            return Routes.shortestFirst(operation, tag).stream()
                    .map(route -> (tag + " " + route).strip())
                    .toList();
        }
        OperationIds.Authored authored = OperationIds.authored(operation);
        String owned = ((authored.owner().isEmpty() ? tag : authored.owner()) + " " + authored.name()).strip();
        // A controller's method is named for its class alone: every controller has its "list".
        boolean ofController = !authored.owner().isEmpty() || !tag.equals(written);
        if (ofController) {
            return List.of(owned, (tag + " " + operation.id()).strip());
        }
        return authored.name().equals(operation.id())
                ? List.of(operation.id())
                : List.of(authored.name(), owned, operation.id());
    }

    @Override
    public List<String> ofSchema(String name, Map<String, String> stems) {
        // FastAPI makes a component of each form, and names it after the operation's id.
        String stem = name.startsWith("Body_") ? stems.get(name.substring("Body_".length())) : null;
        return stem != null ? List.of(stem + "Body", name) : QualifiedNames.shortestFirst(name);
    }

    @Override
    public @Nullable String titleOf(SchemaNode schema) {
        return Titles.of(schema);
    }
}
