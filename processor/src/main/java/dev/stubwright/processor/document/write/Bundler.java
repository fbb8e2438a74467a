package dev.stubwright.processor.document.write;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Slot.Value;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Node.Kind;
import dev.stubwright.processor.load.Pointers;
import dev.stubwright.processor.load.Uris;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one document of a description in many files. What other files hold becomes a component under the name that
 * the generator knows it by, or, where the standard has no section for it, takes the place of the reference.
 */
public final class Bundler extends Copier {
    /** They change what a reference means, and after bundling every reference is a pointer from the root. */
    private static final Set<String> IDENTIFIERS = Set.of("$id", "$anchor", "$dynamicAnchor");

    private static final String IMPLIED_VALUE = "x-discriminator-value";

    /** A reference in the copy, whose address is known once everything has its place. */
    private record Pending(Node address, Node target) {}

    private final Node root;
    private final ComponentImports imports;
    private final IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
    private final Set<Node> open = new HashSet<>();
    private final List<Pending> pending = new ArrayList<>();

    private Bundler(LoadedDescription description, Diagnostics diagnostics) {
        super(description, diagnostics);
        this.root = description.root();
        this.imports = new ComponentImports(description);
    }

    /** A new tree whose nodes keep their positions. Null after reporting a reference that leads nowhere. */
    public static @Nullable Node bundle(LoadedDescription description, Diagnostics diagnostics) {
        Bundler bundler = new Bundler(description.reportingTo(diagnostics), diagnostics);
        Node bundle = bundler.run();
        return bundler.failed() ? null : bundle;
    }

    private Node run() {
        Node bundle = copy(root, Part.OPENAPI);
        imports.added().forEach((target, home) -> {
            Node section = bundle;
            for (String key : home.part().section(description.version())) {
                Node existing = section.get(key);
                if (existing == null || !existing.isMapping()) {
                    section.put(key, section.blank(Kind.MAPPING, ""));
                }
                section = requireNonNull(section.get(key));
            }
            Node copy = atHome(target, home.part());
            String lostName = imports.lostName(target, home);
            if (lostName != null && copy.isMapping() && !copy.has(IMPLIED_VALUE)) {
                copy.put(IMPLIED_VALUE, copy.blank(Kind.STRING, lostName));
            }
            section.put(home.name(), copy);
        });
        URI file = root.source().uri();
        for (Pending reference : pending) {
            Node copy = copies.get(reference.target);
            String address = copy == null ? address(reference.target, file) : "#" + Uris.encodeFragment(copy.pointer());
            requireNonNull(reference.address.parent())
                    .replace(reference.address, reference.address.blank(Kind.STRING, address));
        }
        return bundle;
    }

    @Override
    Node value(Node node, Slot slot) {
        if (imports.hasHome(node) && !imports.isListedAs(node, node)) {
            return referenceTo(node, node, slot);
        }
        return content(node, slot);
    }

    private Node atHome(Node target, Slot slot) {
        Node copy = LoadedDescription.isReference(target) ? rewritten(target, slot) : content(target, slot);
        copies.put(target, copy);
        return copy;
    }

    private Node content(Node node, Slot slot) {
        if (node.isScalar()) {
            Node copy = super.value(node, slot);
            if (imports.hasHome(node) || imports.isNested(node)) {
                copies.put(node, copy);
            }
            return copy;
        }
        Node copy = node.blank(node.kind(), "");
        if (imports.any() && !isInEntry(node)) {
            copies.putIfAbsent(node, copy);
        }
        if (slot == Part.SECURITY_REQUIREMENT && node.isMapping()) {
            node.children().forEach(use -> copy.put(imports.schemeName(use), use.copy()));
            return copy;
        }
        return withoutIdentifiers(addChildren(node, slot, copy), slot);
    }

    private Node withoutIdentifiers(Node copy, Slot slot) {
        if (slot == Part.SCHEMA && imports.any() && copy.isMapping()) {
            copy.removeChildren(member -> IDENTIFIERS.contains(member.key()));
        }
        return copy;
    }

    @Override
    Node reference(Node node, Slot slot) {
        if (imports.hasHome(node) && !imports.isListedAs(node, node)) {
            return referenceTo(node, node, slot);
        }
        Node copy = rewritten(node, slot);
        if (!isInEntry(node)) {
            copies.putIfAbsent(node, copy);
        }
        return copy;
    }

    private Node rewritten(Node node, Slot slot) {
        Node next = step(node, slot);
        Node target = next == null || isInEntry(next) ? next : description.pastAliases(next);
        if (target == null || (isInEntry(target) && isInEntry(node) && staysValid(node, target))) {
            return node.isScalar()
                    ? node.copy()
                    : withoutIdentifiers(addChildren(node, slot, node.blank(Kind.MAPPING, "")), slot);
        }
        if (imports.isListedAs(target, node)) {
            return atHome(target, slot);
        }
        // An operation or an example is repeated; a schema must stay one, and may hold itself.
        boolean shared = slot instanceof Part part && part != Part.PATH_ITEM && part.referable(description.version());
        if (node.isScalar()
                || isInEntry(target)
                || imports.hasHome(target)
                || imports.isNested(target)
                || (copies.containsKey(target) && (shared || open.contains(target)))) {
            return referenceTo(target, node, slot);
        }
        return inPlace(target, node, slot);
    }

    private Node inPlace(Node target, Node reference, Slot slot) {
        open.add(target);
        Node copy = LoadedDescription.isReference(target) ? copy(target, slot) : content(target, slot);
        open.remove(target);
        return addSiblings(reference, slot, copy);
    }

    /** Whether a reference within the entry document can stay as it was written. */
    private boolean staysValid(Node reference, Node target) {
        String text = reference.isScalar() ? reference.text() : reference.string("$ref", "");
        if (text.startsWith("#/")) {
            return target.equals(Pointers.find(root, Uris.decode(text.substring(1))));
        }
        return reference.isScalar() && text.equals(description.componentName(target));
    }

    private Node referenceTo(Node target, Node at, Slot slot) {
        Node address = at.blank(Kind.STRING, "");
        pending.add(new Pending(address, target));
        if (slot == Value.SCHEMA_ADDRESS || slot == Value.OPERATION_ADDRESS) {
            return address;
        }
        Node copy = at.blank(Kind.MAPPING, "");
        copy.put("$ref", address);
        return at.equals(target) ? copy : withoutIdentifiers(addSiblings(at, slot, copy), slot);
    }

    private boolean isInEntry(Node node) {
        return node.root().equals(root);
    }
}
