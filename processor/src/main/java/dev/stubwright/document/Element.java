package dev.stubwright.document;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Walk;
import dev.stubwright.processor.document.write.JsonText;
import dev.stubwright.processor.document.write.YamlText;
import dev.stubwright.processor.load.Limits;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import dev.stubwright.processor.load.Pointers;
import dev.stubwright.processor.load.Source;
import dev.stubwright.processor.load.Uris;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A live view of one object, array or scalar of a {@link Document}. Two elements are equal if they view the same
 * node. An element that has been removed or replaced still has its content, but is no longer part of the document.
 */
public final class Element {
    private final Tree tree;
    private final Node node;

    Element(Tree tree, Node node) {
        this.tree = tree;
        this.node = node;
    }

    private Element at(Node other) {
        return new Element(tree, other);
    }

    /** The key in the parent object, or the index in the parent array; empty for the root of a file. */
    public String key() {
        return node.key();
    }

    /** The JSON Pointer from the root of this element's file. */
    public String pointer() {
        return node.pointer();
    }

    /** The object or array that holds this element; empty for the root of a file. */
    public Optional<Element> parent() {
        return Optional.ofNullable(node.parent()).map(this::at);
    }

    /** Where this element was written, or its key if it has one; empty if a program added it. */
    public Optional<Position> position() {
        return Position.of(node);
    }

    /** Which of the standard's objects this is, or for a reference stands for; empty for any other value. */
    public Optional<ObjectKind> kind() {
        return Optional.ofNullable(kindOf(node, tree.slotOf(node)));
    }

    private static @Nullable ObjectKind kindOf(Node node, Slot slot) {
        return slot instanceof Part part && (node.isMapping() || (part == Part.SCHEMA && node.isBoolean()))
                ? ObjectKind.valueOf(part.name())
                : null;
    }

    /** An object's members or an array's items, in order, as they are now; empty for a scalar. */
    public List<Element> children() {
        return node.children().stream().map(this::at).toList();
    }

    /** An object's member by its key, or an array's item by its index. No reference is followed. */
    public Optional<Element> get(String key) {
        return Optional.ofNullable(Pointers.step(node, key)).map(this::at);
    }

    /**
     * The element at a JSON Pointer below this one, such as {@code /paths/~1pets/get}, or at a pointer in the form of
     * a URI fragment, such as {@code #/components/schemas/Pet}. No reference is followed.
     *
     * @throws IllegalArgumentException if the pointer is neither empty nor starts with a slash
     */
    public Optional<Element> find(String pointer) {
        String plain = pointer.startsWith("#") ? Uris.decode(pointer.substring(1)) : pointer;
        if (!plain.isEmpty() && !plain.startsWith("/")) {
            throw new IllegalArgumentException("A JSON Pointer starts with a slash: " + pointer);
        }
        return Optional.ofNullable(Pointers.find(node, plain)).map(this::at);
    }

    /** A snapshot as unmodifiable maps and lists, {@code String}, {@code BigDecimal}, {@code Boolean} and null. */
    public @Nullable Object value() {
        return node.toPlain();
    }

    /** A string, or a number or boolean as it was spelled; empty for null, an object or an array. */
    public Optional<String> text() {
        return node.isScalar() && !node.isNull() ? Optional.of(node.text()) : Optional.empty();
    }

    /** Whether this is an object with a {@code $ref}, outside literal data such as a {@code default}. */
    public boolean isReference() {
        return LoadedDescription.isReference(node) && tree.slotOf(node) != Slot.Value.LITERAL;
    }

    /**
     * The element at the end of this reference, which may be in another file; this element if it is no reference.
     *
     * @throws DocumentException if the reference leads nowhere, or to a URL that is not allowed
     */
    public Element target() {
        if (!isReference()) {
            return this;
        }
        Node known = tree.description().followQuietly(node);
        Node target = known != null
                ? known
                : tree.attempt((description, diagnostics) ->
                        description.reportingTo(diagnostics).follow(node));
        tree.reach(target, tree.slotOf(node));
        return at(target);
    }

    /**
     * Returns a copy of this subtree in which each reference has given way to its target. A reference stays where the
     * target holds itself, and among the variants beside a discriminator, which go by their names. The copy has this
     * element's pointer and parent, but editing it does not change the document.
     *
     * @throws DocumentException if a reference leads nowhere, or the result would be too large
     */
    public Element resolve() {
        return at(node.standInWith(tree.resolve(node)));
    }

    /**
     * Visits the OpenAPI objects in this subtree in document order, starting with this one, and then those that their
     * references lead to, in any file. Each is visited once. The visitor may edit the object that it is given.
     */
    public void walk(Visitor visitor) {
        Walk.reachable(tree.description(), node, tree.slotOf(node), (next, slot) -> {
            ObjectKind kind = kindOf(next, slot);
            if (kind != null && tree.slotOf(next) != slot) {
                tree.reach(next, slot);
            }
            return kind == null || visitor.visit(kind, at(next));
        });
    }

    /** Visits the OpenAPI objects from this element up to the root of its file. */
    public void walkUp(Visitor visitor) {
        for (Node next = node; next != null; next = next.parent()) {
            ObjectKind kind = kindOf(next, tree.slotOf(next));
            if (kind != null && !visitor.visit(kind, at(next))) {
                return;
            }
        }
    }

    /**
     * Sets a member of this object. A new one comes last; one that is replaced keeps its place.
     *
     * @param value maps, collections, strings, numbers, booleans and null, or an element; it is copied
     * @return this element
     * @throws IllegalStateException if this is no object
     * @throws IllegalArgumentException if the value has no JSON form, or is nested too deeply
     */
    public Element set(String key, @Nullable Object value) {
        if (!node.isMapping()) {
            throw new IllegalStateException("Only an object has members, and " + this + " is none");
        }
        node.put(requireNonNull(key), adopt(value));
        tree.edited();
        return this;
    }

    /**
     * Appends an item to this array.
     *
     * @param value as for {@link #set}
     * @return this element
     * @throws IllegalStateException if this is no array
     * @throws IllegalArgumentException if the value has no JSON form, or is nested too deeply
     */
    public Element add(@Nullable Object value) {
        if (!node.isSequence()) {
            throw new IllegalStateException("Only an array has items, and " + this + " is none");
        }
        node.append(adopt(value));
        tree.edited();
        return this;
    }

    /**
     * Puts a value in this element's place.
     *
     * @param value as for {@link #set}
     * @return the new element
     * @throws IllegalStateException if no object or array holds this element
     * @throws IllegalArgumentException if the value has no JSON form, or is nested too deeply
     */
    public Element replace(@Nullable Object value) {
        Node holder = holder();
        Node replacement = at(holder).adopt(value);
        holder.replace(node, replacement);
        tree.edited();
        return at(replacement);
    }

    /**
     * Takes this element out of its parent. References to it are left as they are.
     *
     * @throws IllegalStateException if no object or array holds this element
     */
    public void remove() {
        holder().removeChildren(node::equals);
        tree.edited();
    }

    private Node holder() {
        Node holder = node.holder();
        if (holder == null) {
            throw new IllegalStateException("Nothing holds " + this);
        }
        return holder;
    }

    private Node adopt(@Nullable Object value) {
        Node child = value instanceof Element element
                ? element.node.copy()
                : NodeTrees.fromPlain(value, Source.empty(node.source().uri()));
        if (NodeTrees.depth(node) + NodeTrees.height(child) >= Limits.DEPTH) {
            throw new IllegalArgumentException(
                    "The document would be nested more than " + Limits.DEPTH + " levels deep");
        }
        return child;
    }

    /** The findings of {@link Document#validate()} that lie in this subtree or in what it refers to. */
    public List<Finding> validate() {
        return validate(Map.of());
    }

    /**
     * As {@link #validate()}, with other severities for some rules.
     *
     * @param severities by rule id
     * @throws IllegalArgumentException if an id names no rule
     */
    public List<Finding> validate(Map<String, Severity> severities) {
        return tree.validate(node, severities);
    }

    /** This subtree as indented JSON. */
    public String toJson() {
        return JsonText.of(node);
    }

    /** This subtree as block YAML. */
    public String toYaml() {
        return YamlText.of(node);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element element && node.equals(element.node);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    /** Returns the file's name and the pointer. */
    @Override
    public String toString() {
        return node.root().file() + "#" + pointer();
    }
}
