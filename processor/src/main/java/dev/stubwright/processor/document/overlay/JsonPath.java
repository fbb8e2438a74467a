package dev.stubwright.processor.document.overlay;

import dev.stubwright.processor.load.Limits;
import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query of RFC 9535.
 *
 * @param relative whether it starts at a filter's current node ({@code @}) and not at the root ({@code $})
 */
record JsonPath(boolean relative, List<Segment> segments) {
    /** Picks among the children of one node. */
    interface Selector {
        void select(Node node, Node root, List<Node> picked);
    }

    /** A step; it is singular if it picks one name or one index. */
    record Segment(boolean descendants, boolean singular, List<Selector> selectors) {
        private void select(Node node, Node root, List<Node> picked) {
            for (Selector selector : selectors) {
                selector.select(node, root, picked);
            }
            if (picked.size() > Limits.NODES) {
                throw new JsonPathException("it selects more than " + Limits.NODES + " nodes");
            }
            if (descendants) {
                for (Node child : node.children()) {
                    select(child, root, picked);
                }
            }
        }
    }

    static JsonPath parse(String query) {
        return new JsonPathParser(query).parse();
    }

    List<Node> select(Node root) {
        return select(root, root);
    }

    List<Node> select(Node current, Node root) {
        List<Node> nodes = List.of(relative ? current : root);
        for (Segment segment : segments) {
            List<Node> picked = new ArrayList<>();
            for (Node node : nodes) {
                segment.select(node, root, picked);
            }
            nodes = picked;
        }
        return nodes;
    }

    boolean singular() {
        return segments.stream().allMatch(Segment::singular);
    }

    static Selector name(String name) {
        return (node, root, picked) -> {
            Node member = node.get(name);
            if (member != null) {
                picked.add(member);
            }
        };
    }

    static Selector wildcard() {
        return (node, root, picked) -> picked.addAll(node.children());
    }

    static Selector index(long index) {
        return (node, root, picked) -> {
            long at = index < 0 ? node.size() + index : index;
            if (node.isSequence() && at >= 0 && at < node.size()) {
                picked.add(node.children().get((int) at));
            }
        };
    }

    static Selector slice(@Nullable Long start, @Nullable Long end, long step) {
        return (node, root, picked) -> {
            if (!node.isSequence() || step == 0) {
                return;
            }
            long low = step > 0 ? 0 : -1;
            long high = node.size() + low;
            long from = start == null ? (step > 0 ? low : high) : bound(start, node.size(), low, high);
            long to = end == null ? (step > 0 ? high : low) : bound(end, node.size(), low, high);
            for (long i = from; step > 0 ? i < to : i > to; i += step) {
                picked.add(node.children().get((int) i));
            }
        };
    }

    private static long bound(long index, int size, long low, long high) {
        return Math.min(Math.max(index < 0 ? size + index : index, low), high);
    }

    static Selector filter(Filters.Condition condition) {
        return (node, root, picked) -> {
            for (Node child : node.children()) {
                if (condition.holds(child, root)) {
                    picked.add(child);
                }
            }
        };
    }
}
