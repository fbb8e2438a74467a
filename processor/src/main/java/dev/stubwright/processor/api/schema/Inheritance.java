package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.load.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the schemas that extend a base. Nothing refers to them, so they have to be searched for. */
final class Inheritance {
    private final LoadedDescription description;
    private final Map<Node, List<Node>> children = new HashMap<>();
    private final Set<Node> searched = new HashSet<>();
    private boolean searchedComponents;

    Inheritance(LoadedDescription description) {
        this.description = description;
    }

    /** The components, and the base's neighbours in its own file, that include it at any remove. */
    Set<Node> descendantsOf(Node discriminating) {
        Node holder = discriminating.parent();
        Node outer = holder != null && holder.key().equals("allOf") ? holder.parent() : null;
        Node base = outer == null ? discriminating : outer;
        if (!searchedComponents) {
            searchedComponents = true;
            description.schemas().forEach(this::index);
        }
        Node neighbours = base.parent();
        if (neighbours != null && !base.root().equals(description.root()) && searched.add(neighbours)) {
            neighbours.children().forEach(this::index);
        }
        Set<Node> found = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(base));
        while (!pending.isEmpty()) {
            for (Node child : children.getOrDefault(pending.remove(), List.of())) {
                if (found.add(child)) {
                    pending.add(child);
                }
            }
        }
        return found;
    }

    private void index(Node written) {
        Node schema = description.followQuietly(written);
        for (Node part : schema == null ? List.<Node>of() : schema.items("allOf")) {
            Node parent = description.followQuietly(part);
            if (parent != null) {
                children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(schema);
            }
        }
    }
}
