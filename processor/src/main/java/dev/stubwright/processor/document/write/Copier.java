package dev.stubwright.processor.document.write;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Slot.Value;
import dev.stubwright.processor.load.Limits;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Node.Kind;
import dev.stubwright.processor.load.Uris;
import java.net.URI;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies a part of a description within the limits, and leaves it to a subclass what becomes of references. */
abstract class Copier {
    private static final Set<String> TYPED_BY_SCHEMA = Set.of("enum", "const", "default");

    final LoadedDescription description;
    final Grammar grammar;

    private final Diagnostics diagnostics;
    private int nodes;
    private int depth;
    private boolean failed;

    Copier(LoadedDescription description, Diagnostics diagnostics) {
        this.description = description;
        this.grammar = Grammar.of(description.version());
        this.diagnostics = diagnostics;
    }

    /** The copy of a mapping with a {@code $ref}, or of a string that is an address. */
    abstract Node reference(Node node, Slot slot);

    /** The copy of anything else. */
    Node value(Node node, Slot slot) {
        if (node.isScalar()) {
            return isMeantAsText(node, slot) ? node.blank(Kind.STRING, node.text()) : node.copy();
        }
        return addChildren(node, slot, node.blank(node.kind(), ""));
    }

    final Node copy(Node node, Slot slot) {
        if (++nodes > Limits.NODES || depth >= Limits.DEPTH) {
            if (!failed) {
                diagnostics.report(
                        Rule.LIMIT_EXCEEDED,
                        node,
                        "With its references in place the document has more than "
                                + (nodes > Limits.NODES ? Limits.NODES + " nodes." : Limits.DEPTH + " levels."));
            }
            failed = true;
            nodes = Limits.NODES;
            return node.blank(Kind.NULL, "");
        }
        depth++;
        boolean address =
                Grammar.referenced(node, slot) != null || (slot == Value.OPERATION_ADDRESS && node.isString());
        Node copy = address ? reference(node, slot) : value(node, slot);
        depth--;
        return copy;
    }

    final Node addChildren(Node node, Slot slot, Node copy) {
        for (Node child : node.children()) {
            if (copy.isSequence()) {
                copy.append(copy(child, grammar.inside(node, slot, child)));
            } else {
                copy.put(child.key(), copy(child, grammar.inside(node, slot, child)));
            }
        }
        return copy;
    }

    /** Lays what stands beside a {@code $ref} over the copy of its target. */
    final Node addSiblings(Node reference, Slot slot, Node copy) {
        for (Node sibling : reference.children()) {
            if (copy.isMapping() && !sibling.key().equals("$ref")) {
                copy.put(sibling.key(), copy(sibling, grammar.inside(reference, slot, sibling)));
            }
        }
        return copy;
    }

    /** One step along a reference. One that leads nowhere is a failure, unless a client can do without it. */
    final @Nullable Node step(Node reference, Slot slot) {
        if (slot == Value.FREE || slot == Value.OPERATION_ADDRESS) {
            Node target = description.resolveQuietly(reference);
            return description.followQuietly(target) == null ? null : target;
        }
        if (slot == Value.SCHEMA_ADDRESS || slot == Value.TEXT || slot == Part.EXAMPLE) {
            Node target = description.resolveQuietly(reference);
            if (description.followQuietly(target) != null) {
                return description.resolve(reference);
            }
            diagnostics.report(
                    slot == Value.SCHEMA_ADDRESS ? Rule.UNRESOLVED_MAPPING : Rule.UNRESOLVED_DOCUMENTATION,
                    reference,
                    "Cannot resolve '" + reference.string("$ref", reference.text()) + "'; it stays as it was written.");
            return null;
        }
        Node target = description.resolve(reference);
        boolean ends = description.follow(target) != null;
        failed |= !ends;
        return ends ? target : null;
    }

    final boolean failed() {
        return failed;
    }

    /** The address of a node as seen from a file. */
    static String address(Node target, URI from) {
        URI file = target.root().source().uri();
        String pointer = target.pointer();
        String location = file.equals(from) ? "" : Uris.relative(from, file);
        return pointer.isEmpty() && !location.isEmpty() ? location : location + "#" + Uris.encodeFragment(pointer);
    }

    /** YAML's {@code 1.10} is a string where only a string can stand; other readers need to be told so. */
    private static boolean isMeantAsText(Node node, Slot slot) {
        if (!node.isPlain() || node.isNull() || node.isString()) {
            return false;
        }
        if (slot != Value.LITERAL) {
            return slot == Value.TEXT || slot instanceof Slot.Choice;
        }
        Node parent = node.parent();
        Node keyword = parent != null && parent.isSequence() && parent.key().equals("enum") ? parent : node;
        Node schema = keyword.parent();
        if (schema == null || !TYPED_BY_SCHEMA.contains(keyword.key())) {
            return false;
        }
        List<String> types = schema.strings("type").stream()
                .filter(type -> !type.equals("null"))
                .toList();
        return "string".equals(schema.string("type")) || types.equals(List.of("string"));
    }
}
