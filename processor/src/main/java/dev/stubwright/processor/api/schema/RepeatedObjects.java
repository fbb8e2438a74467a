package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the inline objects that repeat another word for word under the same title, as resolved descriptions have. */
final class RepeatedObjects {
    private final Map<String, List<Node>> byTitle = new HashMap<>();

    RepeatedObjects(List<Node> components) {
        components.forEach(this::first);
    }

    /** The schema that a node repeats, or the node itself. */
    Node first(Node node) {
        String title = node.string("title");
        if (title == null || !node.has("properties")) {
            return node;
        }
        List<Node> titled = byTitle.computeIfAbsent(title, unused -> new ArrayList<>(1));
        for (Node other : titled) {
            if (other.root().equals(node.root()) && NodeTrees.equal(other, node)) {
                return other;
            }
        }
        titled.add(node);
        return node;
    }
}
