package dev.stubwright.processor.load;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.diagnostic.SourcePlace;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A mapping, sequence or scalar that knows where it stands. Nodes are equal only to themselves. An accessor that is
 * asked for something of another kind answers null, false or an empty list. Not thread-safe.
 */
public final class Node implements SourcePlace {
    /** The JSON types. */
    public enum Kind {
        MAPPING,
        SEQUENCE,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private final Kind kind;
    private final Source source;
    private final int line;
    private final int column;
    private final boolean plain;
    private final String text;
    private final Children children;

    /** For a stand-in, {@link #holder} is the node that it stands for; this saves a field in millions of nodes. */
    private boolean standIn;

    private @Nullable Node holder;
    private String key = "";

    Node(Kind kind, Source source, int line, int column, String text, boolean plain) {
        this.kind = kind;
        this.source = source;
        this.line = line;
        this.column = column;
        this.text = text;
        this.plain = plain;
        this.children = kind == Kind.MAPPING || kind == Kind.SEQUENCE ? new Children() : Children.NONE;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isMapping() {
        return kind == Kind.MAPPING;
    }

    public boolean isSequence() {
        return kind == Kind.SEQUENCE;
    }

    /** Whether this is a string, number, boolean or null. */
    public boolean isScalar() {
        return !isMapping() && !isSequence();
    }

    public boolean isString() {
        return kind == Kind.STRING;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isBoolean() {
        return kind == Kind.BOOLEAN;
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    /** Whether this is the boolean true. */
    public boolean isTrue() {
        return isBoolean() && text.equalsIgnoreCase("true");
    }

    /** A scalar as it was spelled ({@code 1.10}, {@code 0x1F}, {@code ~}), less quotes and escapes; else empty. */
    public String text() {
        return text;
    }

    /** Whether this is a YAML scalar without quotes, whose author may have meant its spelling as a string. */
    public boolean isPlain() {
        return plain;
    }

    /** A number's exact value. */
    public @Nullable BigDecimal number() {
        return isNumber() ? YamlScalars.number(text) : null;
    }

    /** This value as unmodifiable maps and lists, {@code String}, {@code BigDecimal}, {@code Boolean} and null. */
    public @Nullable Object toPlain() {
        return NodeTrees.toPlain(this);
    }

    /** The number of members or items. */
    public int size() {
        return children.size();
    }

    /** A live view of a mapping's values, each of which knows its {@link #key}, or of a sequence's items. */
    public List<Node> children() {
        return children;
    }

    /** A mapping's keys, in order. */
    public List<String> keys() {
        return isMapping() ? children.stream().map(Node::key).toList() : List.of();
    }

    public @Nullable Node get(String name) {
        return isMapping() ? children.find(name) : null;
    }

    public boolean has(String name) {
        return get(name) != null;
    }

    /** The spelling of a member that is a scalar other than null. */
    public @Nullable String string(String name) {
        Node member = get(name);
        return member != null && member.isScalar() && !member.isNull() ? member.text : null;
    }

    public String string(String name, String otherwise) {
        String found = string(name);
        return found == null ? otherwise : found;
    }

    /** Whether a member is true, with or without quotes. */
    public boolean flag(String name) {
        return "true".equalsIgnoreCase(string(name));
    }

    /** The values of a member that is a mapping. */
    public List<Node> members(String name) {
        Node member = get(name);
        return member != null && member.isMapping() ? member.children : List.of();
    }

    /** The items of a member that is a sequence. */
    public List<Node> items(String name) {
        Node member = get(name);
        return member != null && member.isSequence() ? member.children : List.of();
    }

    /** The spellings of the scalars in a member that is a sequence. */
    public List<String> strings(String name) {
        return items(name).stream()
                .filter(item -> item.isScalar() && !item.isNull())
                .map(Node::text)
                .toList();
    }

    /** The key in a mapping or the index in a sequence; empty for a root. */
    public String key() {
        return key;
    }

    public @Nullable Node parent() {
        return origin().holder;
    }

    /** The root of the file that holds this node. */
    public Node root() {
        Node node = this;
        while (node.holder != null) {
            node = node.holder;
        }
        return node;
    }

    /** The file in which this node was written: for one that an overlay brought in, the overlay. */
    public Source source() {
        return source;
    }

    @Override
    public String file() {
        return source.name();
    }

    /** The line of this node's key if it has one, else its own. */
    @Override
    public int line() {
        return line;
    }

    @Override
    public int column() {
        return column;
    }

    @Override
    public String pointer() {
        Deque<String> tokens = new ArrayDeque<>();
        for (Node node = origin(); node.holder != null; node = node.holder.origin()) {
            tokens.addFirst("/" + Pointers.escape(node.key));
        }
        return String.join("", tokens);
    }

    @Override
    public List<String> excerpt() {
        return source.excerpt(line, column);
    }

    /** Sets a mapping's member to a node that has no parent. A member that it replaces gives it its place. */
    public void put(String name, Node value) {
        adopt(value, name);
        Node replaced = children.put(value);
        if (replaced != null) {
            release(replaced);
        }
    }

    /** Appends a node that has no parent to a sequence. */
    public void append(Node value) {
        adopt(value, Children.indexKey(size()));
        children.append(value);
    }

    /** Puts a node that has no parent in the place of a member or item. */
    public void replace(Node child, Node value) {
        adopt(value, child.key);
        children.replace(child, value);
        release(child);
    }

    /** Takes out the members or items that match. */
    public void removeChildren(Predicate<Node> unwanted) {
        children.drop(unwanted).forEach(this::release);
        for (int i = 0; isSequence() && i < size(); i++) {
            children.get(i).key = Children.indexKey(i);
        }
    }

    private void adopt(Node child, String name) {
        child.holder = this;
        child.key = name;
    }

    @SuppressWarnings("ReferenceEquality")
    private void release(Node child) {
        if (child.holder == this && !child.standIn) {
            child.holder = null;
            child.key = "";
        }
    }

    /** A new node without parent or children, at this node's position. */
    public Node blank(Kind newKind, String newText) {
        return new Node(newKind, source, line, column, newText, false);
    }

    /** A deep copy without a parent, whose nodes keep their positions. */
    public Node copy() {
        return copyAt(line, column);
    }

    Node copyAt(int newLine, int newColumn) {
        Node copy = new Node(kind, source, newLine, newColumn, text, plain);
        for (Node child : children) {
            Node childCopy = child.copy();
            copy.adopt(childCopy, child.key);
            copy.children.append(childCopy);
        }
        return copy;
    }

    /**
     * A node for another view of the tree, such as Swagger 2.0 in the shape of 3.x. It has its own key and content,
     * but this node's position, pointer and parent, so that messages point at what the author wrote.
     */
    public Node standIn(String newKey, Kind newKind, String newText) {
        Node view = blank(newKind, newText);
        view.standIn = true;
        view.holder = origin();
        view.key = newKey;
        return view;
    }

    /** A stand-in for this node that takes over the content of a node without a parent. */
    public Node standInWith(Node content) {
        Node view = standIn(key, content.kind, content.text);
        for (Node child : content.children) {
            view.adopt(child, child.key);
            view.children.append(child);
        }
        return view;
    }

    /** The mapping or sequence that has this very node among its children; unlike a parent, never a stand-in's. */
    public @Nullable Node holder() {
        return standIn ? null : holder;
    }

    /** Shows a node in this stand-in, under its own key, and leaves it where it is. Null adds nothing. */
    public void share(@Nullable Node child) {
        if (child != null && isMapping()) {
            children.put(child);
        } else if (child != null) {
            children.append(child);
        }
    }

    /** The node that this one stands in for, or else this one. */
    public Node origin() {
        return standIn ? requireNonNull(holder) : this;
    }

    @Override
    public String toString() {
        return location() + " #" + pointer();
    }
}
