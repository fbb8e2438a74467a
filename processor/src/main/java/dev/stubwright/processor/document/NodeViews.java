package dev.stubwright.processor.document;

import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Node.Kind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the stand-in nodes of an upgraded tree, and names the extensions that carry what 3.x cannot say. */
public final class NodeViews {
    /** The component's name, on a view that has taken the place of a reference to it. */
    public static final String COMPONENT = "x-stubwright-component";

    /** The delimiters of a Swagger 2.0 array's inner arrays, one character each, outermost first. */
    public static final String NESTED_DELIMITERS = "x-stubwright-nested-delimiters";

    private NodeViews() {}

    static Node mapping(Node at, String key, @Nullable Node... members) {
        Node view = at.standIn(key, Kind.MAPPING, "");
        for (Node member : members) {
            view.share(member);
        }
        return view;
    }

    static Node string(Node at, String key, String text) {
        return at.standIn(key, Kind.STRING, text);
    }

    static Node bool(Node at, String key, boolean value) {
        return at.standIn(key, Kind.BOOLEAN, String.valueOf(value));
    }

    static Node renamed(Node node, String key) {
        return without(node, key, Set.of());
    }

    static Node without(Node node, String key, Set<String> leftOut) {
        Node view = node.standIn(key, node.kind(), node.text());
        for (Node child : node.children()) {
            view.share(leftOut.contains(child.key()) ? null : child);
        }
        return view;
    }

    static @Nullable Node componentName(LoadedDescription description, Node written, Node target) {
        String name = written.equals(target) ? null : description.componentName(target);
        return name == null ? null : string(target, COMPONENT, name);
    }
}
