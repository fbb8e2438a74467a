package dev.stubwright.processor.document.write;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.document.Description;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Walk;
import dev.stubwright.processor.load.Node;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which objects of other files become components of a bundle, and under which names. */
final class Imports {
    /** The section and key of a new component. */
    record Home(Part part, String name) {}

    private final Description description;
    private final Map<Node, Node> listedAs = new HashMap<>();
    private final Map<Node, Part> targets = new LinkedHashMap<>();
    private final Map<Node, Home> added = new LinkedHashMap<>();
    private final Set<Home> taken = new HashSet<>();
    private boolean any;

    Imports(Description description) {
        this.description = description;
        Set<Node> components = new HashSet<>(description.components());
        for (Node component : description.components()) {
            Node end = description.pastAliases(component);
            if (end != null && isOutside(end) && component.key().equals(description.componentName(end))) {
                listedAs.putIfAbsent(end, component);
            }
        }
        Walk.reachable(description, description.root(), Part.OPENAPI, (node, slot) -> {
            if (slot instanceof Part part && components.contains(node)) {
                taken.add(new Home(part, node.key()));
            }
            collect(node, slot);
            return true;
        });
        // By address, so that which of two namesakes keeps the name does not hang on the order of references.
        targets.keySet().stream()
                .sorted(Comparator.comparing(target -> target.source().uri() + "#" + target.pointer()))
                .forEach(this::add);
    }

    private void collect(Node node, Slot slot) {
        Slot targetSlot = Grammar.referenced(node, slot);
        Node next = targetSlot == null ? null : description.resolveQuietly(node);
        Node target = next == null || !isOutside(next) ? next : description.pastAliases(next);
        if (target != null && isOutside(target)) {
            any = true;
            boolean named = node.isScalar() || description.componentName(target) != null;
            if (named
                    && targetSlot instanceof Part part
                    && part != Part.PATH_ITEM
                    && !part.section(description.version()).isEmpty()) {
                want(target, part);
            }
        } else if (slot == Part.SECURITY_REQUIREMENT) {
            for (Node use : node.children()) {
                Node scheme = schemeAt(use);
                if (scheme != null && isOutside(scheme)) {
                    any = true;
                    want(scheme, Part.SECURITY_SCHEME);
                }
            }
        }
    }

    private void want(Node target, Part part) {
        if (!listedAs.containsKey(target)) {
            targets.putIfAbsent(target, part);
        }
    }

    private void add(Node target) {
        String own = description.componentName(target);
        // Letters of every script stay, although the standard asks for ASCII: they are the Java name.
        String base = (own == null ? target.source().baseName() : own).replaceAll("[^\\p{L}\\p{N}._-]", "_");
        Part part = requireNonNull(targets.get(target));
        Home home = new Home(part, base);
        for (int number = 2; !taken.add(home); number++) {
            home = new Home(part, base + number);
        }
        added.put(target, home);
    }

    private boolean isOutside(Node node) {
        return !node.root().equals(description.root());
    }

    private @Nullable Node schemeAt(Node use) {
        return taken.contains(new Home(Part.SECURITY_SCHEME, use.key())) ? null : description.securitySchemeAt(use);
    }

    /** Whether anything is kept in another file. */
    boolean any() {
        return any;
    }

    /** The components that the bundle has and the entry document has not. */
    Map<Node, Home> added() {
        return added;
    }

    boolean hasHome(Node target) {
        return any && (added.containsKey(target) || listedAs.containsKey(target));
    }

    /** Whether the entry document's component {@code place} is where the target belongs. */
    boolean isListedAs(Node target, Node place) {
        return place.equals(listedAs.get(target));
    }

    /** The name for a member of a security requirement, which in 3.2 may be an address in another file. */
    String schemeName(Node use) {
        Node scheme = schemeAt(use);
        Home home = added.get(scheme);
        Node listed = listedAs.get(scheme);
        return home != null ? home.name() : listed != null ? listed.key() : use.key();
    }
}
