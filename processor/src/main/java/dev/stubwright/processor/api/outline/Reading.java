package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.NodeViews;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.load.Node;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the readers of one outline share, and their way of stepping into the tree: it skips nothing in silence. */
record Reading(LoadedDescription description, Diagnostics diagnostics, SwaggerModels models) {
    /** The mapping that a node is or refers to. Null if there is none, which is reported unless it was left empty. */
    @Nullable
    Node object(@Nullable Node written) {
        Node node = description.follow(written);
        return node != null && hasKind(node, node.isMapping(), "an object") ? node : null;
    }

    /** As {@link #object}, but a value left empty counts as an object without fields. */
    @Nullable
    Node objectOrEmpty(Node written) {
        return written.isNull() ? written : object(written);
    }

    List<Node> members(Node holder, String key) {
        Node written = holder.get(key);
        Node map = written == null ? null : object(description.merged(written));
        return map == null ? List.of() : map.children();
    }

    List<Node> items(Node holder, String key) {
        Node list = description.follow(holder.get(key));
        return list != null && hasKind(list, list.isSequence(), "a list") ? list.children() : List.of();
    }

    private boolean hasKind(Node node, boolean right, String expected) {
        if (!right && !node.isNull()) {
            report(Rule.INVALID_VALUE, node, "Expected " + expected + " here; the value is ignored.");
        }
        return right;
    }

    /** The name of the component that a reference led to. */
    @Nullable
    String component(Node written, Node target) {
        return written.equals(target) ? target.string(NodeViews.COMPONENT) : description.componentName(target);
    }

    /** A description beside a reference overrides its target's. */
    String describe(Node written, @Nullable String targets) {
        return LoadedDescription.isReference(written) && written.has("description")
                ? description.prose(written, "description")
                : orEmpty(targets);
    }

    boolean isSwagger2() {
        return description.version() == Version.V2_0;
    }

    void report(Rule rule, @Nullable Node place, String message) {
        diagnostics.report(rule, place, message);
    }

    static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    static boolean isTrue(@Nullable Boolean flag) {
        return flag != null && flag;
    }

    static Map<String, Node> byKey(List<Node> members) {
        Map<String, Node> map = new LinkedHashMap<>();
        members.forEach(member -> map.put(member.key(), member));
        return Collections.unmodifiableMap(map);
    }
}
