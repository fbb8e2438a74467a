package dev.stubwright.processor.document.overlay;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.load.Limits;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies an overlay's actions to a tree. What it brings in keeps its position in the overlay, for messages. */
public final class Overlay {
    private static final List<String> ACTION_FIELDS = List.of("target", "description", "update", "copy", "remove");

    private final Node document;
    private final Diagnostics diagnostics;
    private boolean valid = true;
    private boolean exhausted;
    private int copied;

    private Overlay(Node document, Diagnostics diagnostics) {
        this.document = document;
        this.diagnostics = diagnostics;
    }

    /** Changes the document in place. False after reporting that the overlay is at fault. */
    public static boolean apply(Node overlay, Node document, Diagnostics diagnostics) {
        Overlay run = new Overlay(document, diagnostics);
        Node actions = overlay.get("actions");
        if (!overlay.string("overlay", "").matches("1(\\..*)?")) {
            run.reject(overlay, "This is not an overlay: it has no field such as 'overlay: 1.1.0'.");
        } else if (actions == null || !actions.isSequence()) {
            run.reject(actions == null ? overlay : actions, "An overlay needs a list of 'actions'.");
        } else {
            actions.children().stream().takeWhile(action -> !run.exhausted).forEach(run::act);
        }
        return run.valid;
    }

    private void act(Node action) {
        Node target = action.get("target");
        if (target == null) {
            reject(action, "An action needs a 'target'.");
            return;
        }
        for (Node field : action.children()) {
            if (!ACTION_FIELDS.contains(field.key()) && !field.key().startsWith("x-")) {
                diagnostics.report(
                        Rule.UNKNOWN_FIELD,
                        field,
                        "An action has no field '" + field.key() + "'." + Spelling.hint(field.key(), ACTION_FIELDS));
            }
        }
        Set<Node> targets = select(target);
        if (targets == null) {
            return;
        }
        if (targets.isEmpty()) {
            diagnostics.report(Rule.OVERLAY_NO_MATCH, target, "The target " + target.text() + " matches nothing.");
        } else if (action.flag("remove")) {
            remove(targets, target);
        } else {
            Node value = value(action);
            if (value != null && fits(value, targets, action)) {
                targets.forEach(node -> update(node, value));
            }
        }
    }

    private @Nullable Set<Node> select(Node query) {
        try {
            return new LinkedHashSet<>(JsonPath.parse(query.text()).select(document));
        } catch (JsonPathException e) {
            reject(query, "The query " + query.text() + " cannot be used: " + e.getMessage() + ".");
            return null;
        }
    }

    private void remove(Set<Node> targets, Node query) {
        if (targets.contains(document)) {
            reject(query, "The root cannot be removed.");
            return;
        }
        Set<Node> parents = new LinkedHashSet<>();
        targets.forEach(node -> parents.add(requireNonNull(node.parent())));
        parents.forEach(parent -> parent.removeChildren(targets::contains));
    }

    private @Nullable Node value(Node action) {
        Node copy = action.get("copy");
        if (copy == null) {
            return action.get("update");
        }
        if (action.has("update")) {
            reject(copy, "An action has either 'update' or 'copy'.");
            return null;
        }
        Set<Node> sources = select(copy);
        if (sources != null && sources.size() != 1) {
            reject(copy, "'copy' must select one node, but selects " + sources.size() + ".");
        }
        // Copied first, since the source may be among the nodes that change.
        return sources == null || sources.size() != 1
                ? null
                : sources.iterator().next().copy();
    }

    private boolean fits(Node value, Set<Node> targets, Node action) {
        if (targets.stream().map(Overlay::shape).distinct().count() > 1) {
            reject(action, "The target must select only objects, only arrays or only primitive values.");
            return false;
        }
        long total = copied + (long) NodeTrees.count(value) * targets.size();
        int deepest = targets.stream().mapToInt(NodeTrees::depth).max().orElse(0);
        if (total > Limits.COPIED_NODES || deepest + NodeTrees.height(value) >= Limits.DEPTH) {
            valid = false;
            exhausted = true;
            diagnostics.report(
                    Rule.LIMIT_EXCEEDED,
                    action,
                    "The overlay adds more than " + Limits.COPIED_NODES + " nodes or " + Limits.DEPTH + " levels.");
            return false;
        }
        copied = (int) total;
        return true;
    }

    private void update(Node target, Node value) {
        if (target.isSequence() && !value.isSequence()) {
            target.append(value.copy());
        } else {
            merge(target, value);
        }
    }

    private void merge(Node target, Node value) {
        Node parent = target.parent();
        // YAML reads an empty "properties:" as null, and filling that in is a fair way to mend it.
        if (parent != null && (target.isNull() || (target.isScalar() && value.isScalar()))) {
            parent.replace(target, value.copy());
        } else if (target.isScalar() || target.kind() != value.kind()) {
            reject(value, "Cannot merge " + shape(value) + " into " + shape(target) + " at #" + target.pointer() + ".");
        } else if (target.isSequence()) {
            value.children().forEach(item -> target.append(item.copy()));
        } else {
            for (Node member : value.children()) {
                Node existing = target.get(member.key());
                if (existing == null) {
                    target.put(member.key(), member.copy());
                } else {
                    merge(existing, member);
                }
            }
        }
    }

    private static String shape(Node node) {
        return node.isMapping() ? "an object" : node.isSequence() ? "an array" : "a primitive value";
    }

    private void reject(Node place, String message) {
        valid = false;
        diagnostics.report(Rule.INVALID_OVERLAY, place, message);
    }
}
