package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Node.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assembles a tree from a parser's events without recursion, and holds it to the limits. */
final class TreeBuilder {
    private static final int POOLED_LENGTH = 120;

    private final Source source;
    private final int nodeBudget;
    private final Deque<Node> open = new ArrayDeque<>();
    private final List<Node> repeatedKeys = new ArrayList<>();

    /** Recent strings by hash: descriptions say "string" and name the same reference thousands of times. */
    private final @Nullable String[] pool;

    private @Nullable Node root;
    private @Nullable String key;
    private int line = 1;
    private int column = 1;
    private int nodes;
    private int copied;

    TreeBuilder(Source source, int nodeBudget) {
        this.source = source;
        this.nodeBudget = nodeBudget;
        this.pool = new String[source.bytes().length > 100_000 ? 16_384 : 64];
    }

    /** Sets the position of what comes next, unless that is a value whose key has set it. */
    void moveTo(int newLine, int newColumn) {
        if (key == null) {
            line = newLine;
            column = newColumn;
        }
    }

    boolean expectsKey() {
        return key == null && !open.isEmpty() && open.element().isMapping();
    }

    boolean hasKey() {
        return key != null;
    }

    void key(String name) {
        key = pooled(name);
    }

    Node scalar(Kind kind, String text, boolean plain) throws LoadException {
        return attach(new Node(kind, source, line, column, pooled(text), plain), 1);
    }

    void open(Kind kind) throws LoadException {
        checkDepth(1);
        open.push(attach(new Node(kind, source, line, column, "", false), 1));
    }

    Node close() {
        return open.pop();
    }

    /** Adds a copy of an anchored node, so that every node has one parent and one pointer. */
    void alias(Node anchored) throws LoadException {
        int size = NodeTrees.count(anchored);
        copied += size;
        if (copied > Limits.COPIED_NODES) {
            throw failure(Rule.LIMIT_EXCEEDED, "Aliases expand to more than " + Limits.COPIED_NODES + " nodes.");
        }
        checkDepth(NodeTrees.height(anchored));
        attach(anchored.copyAt(line, column), size);
    }

    private void checkDepth(int more) throws LoadException {
        if (open.size() + more > Limits.DEPTH) {
            throw failure(Rule.LIMIT_EXCEEDED, "The file is nested more than " + Limits.DEPTH + " levels deep.");
        }
    }

    private Node attach(Node node, int size) throws LoadException {
        nodes += size;
        if (nodes > nodeBudget) {
            throw failure(Rule.LIMIT_EXCEEDED, "The description has more than " + Limits.NODES + " nodes.");
        }
        Node parent = open.peek();
        if (parent == null) {
            root = node;
        } else if (key == null) {
            parent.append(node);
        } else {
            int before = parent.size();
            parent.put(key, node);
            if (parent.size() == before) {
                repeatedKeys.add(node);
            }
            key = null;
        }
        return node;
    }

    private String pooled(String text) {
        if (text.length() > POOLED_LENGTH) {
            return text;
        }
        int slot = text.hashCode() & (pool.length - 1);
        String known = pool[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        pool[slot] = text;
        return text;
    }

    LoadException failure(Rule rule, String message) {
        return new LoadException(rule, source.at(line, column), message);
    }

    boolean isComplete() {
        return root != null && open.isEmpty();
    }

    /** The file; an empty one has a null scalar for its root. */
    LoadedFile finish() {
        return new LoadedFile(
                root == null ? new Node(Kind.NULL, source, 1, 1, "", true) : root, nodes, repeatedKeys, List.of());
    }
}
