package dev.stubwright.processor.document.write;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Slot.Value;
import dev.stubwright.processor.document.grammar.Walk;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Node.Kind;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts each reference's target in its place, unless the target holds itself or a discriminator needs its name. */
public final class Inliner extends Copier {
    /** Keywords that constrain nothing, and so can be laid over a schema without changing what it allows. */
    private static final Set<String> ANNOTATIONS = Set.of(
            "$ref",
            "$comment",
            "title",
            "description",
            "default",
            "deprecated",
            "readOnly",
            "writeOnly",
            "example",
            "examples");

    private record Target(Node node, Slot slot) {}

    private final URI file;
    private final Map<Target, List<Target>> edges = new HashMap<>();
    private final Map<Target, Boolean> recursive = new HashMap<>();

    private Inliner(LoadedDescription description, URI file, Diagnostics diagnostics) {
        super(description, diagnostics);
        this.file = file;
    }

    /**
     * A copy of a subtree without a parent. The references that stay are valid in the subtree's file. Null after
     * reporting a reference that leads nowhere, or a result that is too large.
     */
    public static @Nullable Node inline(LoadedDescription description, Node node, Slot slot, Diagnostics diagnostics) {
        Inliner inliner = new Inliner(
                description.reportingTo(diagnostics), node.root().source().uri(), diagnostics);
        // What is asked for is shown once, even if it holds itself.
        Node target = LoadedDescription.isReference(node) && slot != Value.LITERAL ? inliner.step(node, slot) : null;
        Node copy = target == null ? inliner.copy(node, slot) : inliner.inPlace(target, node, slot);
        return inliner.failed() ? null : copy;
    }

    @Override
    Node reference(Node node, Slot slot) {
        Node target = step(node, slot);
        if (target == null) {
            return node.copy();
        }
        if (node.isScalar()) {
            return node.blank(Kind.STRING, address(target, file));
        }
        if (!isDiscriminated(node, slot) && !isRecursive(new Target(target, slot))) {
            return inPlace(target, node, slot);
        }
        Node copy = node.blank(Kind.MAPPING, "");
        copy.put("$ref", node.blank(Kind.STRING, address(target, file)));
        return addSiblings(node, slot, copy);
    }

    private Node inPlace(Node target, Node reference, Slot slot) {
        Node content = copy(target, slot);
        if (slot != Part.SCHEMA
                || reference.keys().stream().allMatch(key -> ANNOTATIONS.contains(key) || key.startsWith("x-"))) {
            return addSiblings(reference, slot, content);
        }
        Node both = addSiblings(reference, slot, reference.blank(Kind.MAPPING, ""));
        Node allOf = reference.blank(Kind.SEQUENCE, "");
        allOf.append(content);
        both.items("allOf").forEach(part -> allOf.append(part.copy()));
        both.put("allOf", allOf);
        return both;
    }

    private static boolean isDiscriminated(Node reference, Slot slot) {
        Node list = reference.parent();
        Node union = list == null ? null : list.parent();
        return slot == Part.SCHEMA
                && list != null
                && union != null
                && union.has("discriminator")
                && list.isSequence()
                && (list.key().equals("oneOf") || list.key().equals("anyOf"));
    }

    private boolean isRecursive(Target target) {
        return recursive.computeIfAbsent(target, start -> {
            Set<Target> seen = new HashSet<>();
            Deque<Target> pending = new ArrayDeque<>(List.of(start));
            while (!pending.isEmpty() && !seen.contains(start)) {
                edges.computeIfAbsent(pending.remove(), this::targetsInside).stream()
                        .filter(seen::add)
                        .forEach(pending::add);
            }
            return seen.contains(start);
        });
    }

    private List<Target> targetsInside(Target holder) {
        List<Target> targets = new ArrayList<>();
        Walk.tree(grammar, holder.node, holder.slot, (node, slot) -> {
            boolean expands =
                    node.isMapping() && Grammar.referenced(node, slot) != null && !isDiscriminated(node, slot);
            Node target = expands ? description.resolveQuietly(node) : null;
            if (target != null) {
                targets.add(new Target(target, slot));
            }
            return true;
        });
        return targets;
    }
}
