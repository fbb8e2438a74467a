package dev.stubwright.processor.document.grammar;

import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Slot.Value;
import dev.stubwright.processor.load.Node;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Visits nodes in document order, each with its slot. */
public final class Walk {
    /** Told of each node. */
    public interface Visitor {
        /** Tells whether to go on to the node's children and, if it is a reference, to its target. */
        boolean visit(Node node, Slot slot);
    }

    private record Start(Node node, Slot slot) {}

    private Walk() {}

    /** Visits a subtree and follows no reference. The visitor may edit the tree. */
    public static void tree(Grammar grammar, Node node, Slot slot, Visitor visitor) {
        if (visitor.visit(node, slot) && node.size() > 0) {
            for (Node child : List.copyOf(node.children())) {
                if (child.parent() != null) {
                    tree(grammar, child, grammar.inside(node, slot, child), visitor);
                }
            }
        }
    }

    /**
     * Visits a subtree and then all that its references lead to, each mapping and sequence once. References that
     * lead nowhere are passed over, and so are those in examples and extensions.
     */
    public static void reachable(LoadedDescription description, Node node, Slot slot, Visitor visitor) {
        Grammar grammar = Grammar.of(description.version());
        Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        // Targets wait in a queue: a chain of references may be far longer than the stack is deep.
        Deque<Start> pending = new ArrayDeque<>(List.of(new Start(node, slot)));
        Visitor once = (next, nextSlot) -> {
            boolean data = nextSlot == Value.FREE || nextSlot == Value.LITERAL;
            if ((!data && !next.isScalar() && !seen.add(next)) || !visitor.visit(next, nextSlot) || data) {
                return false;
            }
            Slot targetSlot = Grammar.referenced(next, nextSlot);
            Node target = targetSlot == null ? null : description.resolveQuietly(next);
            if (targetSlot != null && target != null && !seen.contains(target)) {
                pending.add(new Start(target, targetSlot));
            }
            return true;
        };
        while (!pending.isEmpty()) {
            Start start = pending.remove();
            tree(grammar, start.node, start.slot, once);
        }
    }
}
