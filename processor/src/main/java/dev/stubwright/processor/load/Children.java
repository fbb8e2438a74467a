package dev.stubwright.processor.load;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node's members or items: a bare array, with an index by key only once a large mapping is searched. */
final class Children extends AbstractList<Node> implements RandomAccess {
    private static final Node[] EMPTY = {};
    private static final int SCANNED = 12;
    private static final String[] INDEX_KEYS = new String[256];

    /** Shared by all scalars. */
    static final Children NONE = new Children();

    static {
        for (int i = 0; i < INDEX_KEYS.length; i++) {
            INDEX_KEYS[i] = Integer.toString(i);
        }
    }

    private Node[] nodes = EMPTY;
    private int size;
    private @Nullable Map<String, Integer> byKey;

    static String indexKey(int index) {
        return index < INDEX_KEYS.length ? INDEX_KEYS[index] : Integer.toString(index);
    }

    @Override
    public Node get(int index) {
        return nodes[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Nullable
    Node find(String key) {
        int index = position(key);
        return index < 0 ? null : nodes[index];
    }

    private int position(String key) {
        if (size <= SCANNED) {
            for (int i = 0; i < size; i++) {
                if (nodes[i].key().equals(key)) {
                    return i;
                }
            }
            return -1;
        }
        if (byKey == null) {
            byKey = new HashMap<>();
            for (int i = 0; i < size; i++) {
                byKey.put(nodes[i].key(), i);
            }
        }
        return byKey.getOrDefault(key, -1);
    }

    /** Adds a member, or replaces and returns the one with its key. */
    @Nullable
    Node put(Node member) {
        int index = position(member.key());
        if (index < 0) {
            append(member);
            return null;
        }
        Node replaced = nodes[index];
        nodes[index] = member;
        return replaced;
    }

    @SuppressWarnings("ReferenceEquality")
    void append(Node node) {
        if (this == NONE) {
            throw new IllegalStateException("A scalar has no children");
        }
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, Math.max(2, size * 2));
        }
        if (byKey != null) {
            byKey.put(node.key(), size);
        }
        nodes[size++] = node;
    }

    void replace(Node old, Node node) {
        nodes[indexOf(old)] = node;
    }

    /** Takes out and returns the nodes that match. */
    List<Node> drop(Predicate<Node> unwanted) {
        List<Node> kept = new ArrayList<>();
        List<Node> dropped = new ArrayList<>();
        for (Node node : this) {
            (unwanted.test(node) ? dropped : kept).add(node);
        }
        if (!dropped.isEmpty()) {
            nodes = kept.toArray(EMPTY);
            size = nodes.length;
            byKey = null;
        }
        return dropped;
    }
}
