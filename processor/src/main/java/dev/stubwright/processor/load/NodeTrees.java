package dev.stubwright.processor.load;

import dev.stubwright.processor.load.Node.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Operations on whole trees. */
public final class NodeTrees {
    private NodeTrees() {}

    static @Nullable Object toPlain(Node node) {
        return switch (node.kind()) {
            case MAPPING -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                for (Node member : node.children()) {
                    members.put(member.key(), toPlain(member));
                }
                yield Collections.unmodifiableMap(members);
            }
            case SEQUENCE -> {
                List<@Nullable Object> items = new ArrayList<>(node.size());
                for (Node item : node.children()) {
                    items.add(toPlain(item));
                }
                yield Collections.unmodifiableList(items);
            }
            case STRING -> node.text();
            case NUMBER -> node.number();
            case BOOLEAN -> node.isTrue();
            case NULL -> null;
        };
    }

    /**
     * Builds a tree without positions from maps, collections and scalars.
     *
     * @throws IllegalArgumentException if a value has no JSON form or is nested too deeply
     */
    public static Node fromPlain(@Nullable Object value, Source source) {
        return fromPlain(value, source, 0);
    }

    private static Node fromPlain(@Nullable Object value, Source source, int depth) {
        if (depth > Limits.DEPTH) {
            throw new IllegalArgumentException("The value is nested more than " + Limits.DEPTH + " levels deep");
        }
        Kind kind = kindOf(value);
        boolean container = kind == Kind.MAPPING || kind == Kind.SEQUENCE;
        Node node = new Node(kind, source, 0, 0, container ? "" : String.valueOf(value), false);
        if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> node.put(String.valueOf(key), fromPlain(member, source, depth + 1)));
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> node.append(fromPlain(item, source, depth + 1)));
        }
        return node;
    }

    private static Kind kindOf(@Nullable Object value) {
        if (value == null) {
            return Kind.NULL;
        } else if (value instanceof Map) {
            return Kind.MAPPING;
        } else if (value instanceof Collection) {
            return Kind.SEQUENCE;
        } else if (value instanceof CharSequence) {
            return Kind.STRING;
        } else if (value instanceof Boolean) {
            return Kind.BOOLEAN;
        } else if (value instanceof Number && YamlScalars.kindOf(value.toString()) == Kind.NUMBER) {
            return Kind.NUMBER;
        }
        throw new IllegalArgumentException(
                "No JSON form: " + value + " (" + value.getClass().getName() + ")");
    }

    /** Equality as JSON: members in any order, numbers by value. */
    public static boolean equal(Node a, Node b) {
        if (a.kind() != b.kind() || a.size() != b.size()) {
            return false;
        }
        for (int i = 0; i < a.size(); i++) {
            Node mine = a.children().get(i);
            Node theirs = a.isMapping() ? b.get(mine.key()) : b.children().get(i);
            if (theirs == null || !equal(mine, theirs)) {
                return false;
            }
        }
        return switch (a.kind()) {
            case STRING -> a.text().equals(b.text());
            case NUMBER -> YamlScalars.number(a.text()).compareTo(YamlScalars.number(b.text())) == 0;
            default -> a.isTrue() == b.isTrue();
        };
    }

    /** The number of nodes in a tree. */
    public static int count(Node node) {
        int count = 1;
        for (Node child : node.children()) {
            count += count(child);
        }
        return count;
    }

    /** The levels below a node. */
    public static int height(Node node) {
        int height = 0;
        for (Node child : node.children()) {
            height = Math.max(height, 1 + height(child));
        }
        return height;
    }

    /** The levels above a node. */
    public static int depth(Node node) {
        int depth = 0;
        for (Node above = node.parent(); above != null; above = above.parent()) {
            depth++;
        }
        return depth;
    }
}
