package dev.stubwright.processor.load;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON Pointers (RFC 6901). */
public final class Pointers {
    private Pointers() {}

    public static String escape(String token) {
        return token.replace("~", "~0").replace("/", "~1");
    }

    /** The unescaped tokens of a pointer that is empty or starts with a slash. */
    public static List<String> tokens(String pointer) {
        List<String> tokens = new ArrayList<>();
        int start = 1;
        while (start <= pointer.length()) {
            int slash = pointer.indexOf('/', start);
            int end = slash < 0 ? pointer.length() : slash;
            String token = pointer.substring(start, end);
            tokens.add(token.indexOf('~') < 0 ? token : token.replace("~1", "/").replace("~0", "~"));
            start = end + 1;
        }
        return tokens;
    }

    /** The node that a pointer names below {@code from}, if there is one. */
    public static @Nullable Node find(Node from, String pointer) {
        if (!pointer.isEmpty() && pointer.charAt(0) != '/') {
            return null;
        }
        Node node = from;
        for (String token : tokens(pointer)) {
            node = step(node, token);
            if (node == null) {
                return null;
            }
        }
        return node;
    }

    /** A mapping's member by key, or a sequence's item by index. */
    public static @Nullable Node step(Node node, String token) {
        if (!node.isSequence()) {
            return node.get(token);
        }
        int index = token.matches("0|[1-9][0-9]{0,8}") ? Integer.parseInt(token) : -1;
        return index >= 0 && index < node.size() ? node.children().get(index) : null;
    }
}
