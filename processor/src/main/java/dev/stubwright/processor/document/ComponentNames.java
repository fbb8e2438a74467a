package dev.stubwright.processor.document;

import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of reference targets. A file that the entry document lists as a component goes by that name. */
final class ComponentNames {
    private static final List<String> SWAGGER_SECTIONS = List.of("definitions", "parameters", "responses");

    private final LoadedDescription description;
    private final Node root;
    private @Nullable Map<Node, String> listed;

    ComponentNames(LoadedDescription description, Node root) {
        this.description = description;
        this.root = root;
    }

    @Nullable
    String of(Node target) {
        Node node = target.origin();
        Node parent = node.parent();
        if (!node.root().equals(root)) {
            String name = listed().get(node);
            return name != null
                    ? name
                    : parent == null ? node.source().baseName() : parent.isMapping() ? node.key() : null;
        }
        Node above = parent == null ? null : parent.parent();
        if (parent == null || above == null) {
            return null;
        }
        boolean component = description.version() == Version.V2_0
                ? above.equals(root) && SWAGGER_SECTIONS.contains(parent.key())
                : above.equals(root.get("components"));
        return component ? node.key() : null;
    }

    /** Of two names for one file the first in the alphabet wins, so that their order does not matter. */
    private Map<Node, String> listed() {
        if (listed == null) {
            listed = new HashMap<>();
            for (Node component : components()) {
                Node end = description.pastAliases(component);
                if (end != null && !end.root().equals(root)) {
                    listed.merge(end, component.key(), (a, b) -> a.compareTo(b) <= 0 ? a : b);
                }
            }
        }
        return listed;
    }

    /** The members of every section of the entry document, wherever the section is kept. */
    List<Node> components() {
        boolean swagger = description.version() == Version.V2_0;
        List<Node> components = new ArrayList<>();
        for (Node section : members(swagger ? root : root.get("components"))) {
            if (swagger
                    ? SWAGGER_SECTIONS.contains(section.key())
                    : !section.key().startsWith("x-")) {
                components.addAll(members(section));
            }
        }
        return components;
    }

    private List<Node> members(@Nullable Node written) {
        Node all = written == null || description.followQuietly(written) == null ? null : description.merged(written);
        return all != null && all.isMapping() ? all.children() : List.of();
    }
}
