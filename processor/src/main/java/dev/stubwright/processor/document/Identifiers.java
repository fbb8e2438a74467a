package dev.stubwright.processor.document;

import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Uris;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that files and schemas give themselves: {@code $self}, {@code $id} and anchors. Indexed on demand. */
final class Identifiers {
    /** Members that hold data, in which {@code $id} is just a word. */
    private static final Set<String> DATA = Set.of("example", "examples", "const", "enum", "default");

    /** Members whose keys are the author's own, so that one of them may well be called "default". */
    private static final Set<String> MAPS =
            Set.of("properties", "patternProperties", "$defs", "definitions", "schemas", "responses");

    private final boolean idsSetTheBase;
    private final Deque<Node> unindexed = new ArrayDeque<>();
    private final Map<URI, Node> resources = new HashMap<>();
    private final Map<Anchor, Node> anchors = new HashMap<>();

    private record Anchor(Node scope, String name) {}

    Identifiers(Version version) {
        this.idsSetTheBase = version.atLeast(Version.V3_1);
    }

    void add(Node file) {
        unindexed.add(file);
    }

    /** The nearest schema with an {@code $id} at or above a node, else the root of its file. */
    Node scopeOf(Node node) {
        Node scope = node.origin();
        for (Node parent = scope.parent(); parent != null && id(scope) == null; parent = scope.parent()) {
            scope = parent;
        }
        return scope;
    }

    private @Nullable String id(Node node) {
        Node id = idsSetTheBase ? node.get("$id") : null;
        return id != null && id.isString() && !id.text().startsWith("#") ? id.text() : null;
    }

    /** The URI against which references in a scope are resolved. */
    URI baseOf(Node scope) {
        Node parent = scope.parent();
        URI outer = parent == null ? scope.source().uri() : baseOf(scopeOf(parent));
        String own = parent == null && scope.has("$self") ? scope.string("$self") : id(scope);
        URI base = own == null ? null : Uris.resolve(outer, own.replaceFirst("#.*", ""));
        return base == null ? outer : base;
    }

    @Nullable
    Node resource(@Nullable URI uri) {
        if (uri == null || !idsSetTheBase) {
            return null;
        }
        index();
        return resources.get(uri);
    }

    @Nullable
    Node anchor(Node scope, String name) {
        index();
        return anchors.get(new Anchor(scope, name));
    }

    private void index() {
        while (!unindexed.isEmpty()) {
            Node file = unindexed.remove();
            resources.putIfAbsent(baseOf(file), file);
            index(file, file);
        }
    }

    private void index(Node node, Node outer) {
        Node scope = outer;
        if (id(node) != null) {
            scope = node;
            resources.putIfAbsent(baseOf(node), node);
        }
        for (Node child : node.children()) {
            String key = child.key();
            if (!child.isScalar()) {
                if (!DATA.contains(key) || MAPS.contains(node.key())) {
                    index(child, scope);
                }
            } else if (key.equals("$anchor") || key.equals("$dynamicAnchor")) {
                anchors.putIfAbsent(new Anchor(scope, child.text()), node);
            } else if (key.equals("$id") && child.text().startsWith("#")) {
                // The spelling of an anchor before JSON Schema 2019-09.
                anchors.putIfAbsent(new Anchor(scope, child.text().substring(1)), node);
            }
        }
    }
}
