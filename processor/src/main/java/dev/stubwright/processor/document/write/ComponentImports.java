package dev.stubwright.processor.document.write;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Walk;
import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which objects of other files become components of a bundle, and under which names. It follows the
 * generator's naming, so that a bundle gives the same types as its sources.
 */
final class ComponentImports {
    /** Keywords that only store schemas: what they hold is no part of the schema around them. */
    private static final Set<String> STORES = Set.of("$defs", "definitions");

    /** The section and key of a new component. */
    record Home(Part part, String name) {}

    private final LoadedDescription description;
    private final Map<Node, Node> listedAs = new HashMap<>();
    private final Map<Node, Slot> targets = new LinkedHashMap<>();
    private final Set<Node> mapped = new HashSet<>();
    private final Set<Node> nested = new HashSet<>();
    private final Map<Node, Home> added = new LinkedHashMap<>();
    private final Set<String> declaredSchemes = new HashSet<>();
    private final Set<Home> taken = new HashSet<>();
    private boolean discriminators;

    ComponentImports(LoadedDescription description) {
        this.description = description;
        List<Node> listed = description.components();
        for (Node component : listed) {
            Node end = description.pastAliases(component);
            if (end != null && isOutside(end) && component.key().equals(description.componentName(end))) {
                listedAs.putIfAbsent(end, component);
            }
        }
        Set<Node> components = new HashSet<>(listed);
        List<Node> requirements = new ArrayList<>();
        Walk.reachable(description, description.root(), Part.OPENAPI, (node, slot) -> {
            if (slot instanceof Part part && components.contains(node)) {
                take(part, node.key());
                if (part == Part.SECURITY_SCHEME) {
                    declaredSchemes.add(node.key());
                }
            }
            discriminators |= slot == Part.SCHEMA && node.has("discriminator");
            if (slot == Part.SECURITY_REQUIREMENT) {
                requirements.addAll(node.children());
            }
            collect(node, slot);
            return true;
        });
        for (Node use : requirements) {
            Node scheme = schemeAt(use);
            if (scheme != null && isOutside(scheme)) {
                targets.putIfAbsent(scheme, Part.SECURITY_SCHEME);
            }
        }
        nameTargets();
    }

    private void collect(Node node, Slot slot) {
        Slot targetSlot = Grammar.referenced(node, slot);
        Node next = targetSlot == null ? null : description.resolveQuietly(node);
        Node target = next == null || !isOutside(next) ? next : description.pastAliases(next);
        if (targetSlot != null && target != null && isOutside(target)) {
            targets.putIfAbsent(target, targetSlot);
            if (node.isScalar()) {
                mapped.add(target);
            }
        }
    }

    /** Of namesakes, the one with the shortest address keeps the name, and the others get their file's before it. */
    private void nameTargets() {
        List<Node> unnamed = new ArrayList<>();
        targets.forEach((target, slot) -> {
            if (listedAs.containsKey(target) || !(slot instanceof Part part)) {
                return;
            }
            if (part == Part.SCHEMA && slotInsideAnother(target) == Part.SCHEMA) {
                nested.add(target);
            } else if (part != Part.PATH_ITEM
                    && !part.section(description.version()).isEmpty()
                    && (mapped.contains(target) || description.componentName(target) != null)) {
                unnamed.add(target);
            }
        });
        unnamed.sort(Comparator.comparing(
                target -> target.source().uri() + "#" + target.pointer(),
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
        for (Node target : unnamed) {
            add(target, ownName(target));
        }
        for (Node target : unnamed) {
            String name = ownName(target);
            String file = target.source().baseName();
            boolean done = added.containsKey(target) || (!file.equals(name) && add(target, file + "_" + name));
            for (int number = 2; !done; number++) {
                done = add(target, name + number);
            }
        }
    }

    /** The slot that a node has as a part of another target, which is copied with it; null if it is no such part. */
    private @Nullable Slot slotInsideAnother(Node node) {
        Node parent = node.parent();
        if (parent == null || STORES.contains(parent.key())) {
            return null;
        }
        Slot outer = targets.containsKey(parent) ? targets.get(parent) : slotInsideAnother(parent);
        return outer == null ? null : Grammar.of(description.version()).inside(parent, outer, node);
    }

    private String ownName(Node target) {
        String name = description.componentName(target);
        return name == null || name.isEmpty() ? target.source().baseName() : name;
    }

    private boolean add(Node target, String wish) {
        // Letters of every script stay, although the standard asks for ASCII: they are the Java name.
        String name = wish.replaceAll("[^\\p{L}\\p{N}._-]", "_");
        Part part = (Part) requireNonNull(targets.get(target));
        boolean free = take(part, name);
        if (free) {
            added.put(target, new Home(part, name));
        }
        return free;
    }

    /** Names that differ only in case or separators would be one in Java. */
    private boolean take(Part part, String name) {
        return taken.add(new Home(part, name.replaceAll("[._-]", "").toLowerCase(Locale.ROOT)));
    }

    private boolean isOutside(Node node) {
        return !node.root().equals(description.root());
    }

    private @Nullable Node schemeAt(Node use) {
        return declaredSchemes.contains(use.key()) ? null : description.securitySchemeAt(use);
    }

    /** Whether anything is kept in another file. */
    boolean any() {
        return !targets.isEmpty();
    }

    /** The components that the bundle has and the entry document has not. */
    Map<Node, Home> added() {
        return added;
    }

    /** The name that a discriminator would have implied for a schema that the bundle has renamed; else null. */
    @Nullable
    String lostName(Node target, Home home) {
        return discriminators && home.part == Part.SCHEMA && !home.name.equals(ownName(target))
                ? ownName(target)
                : null;
    }

    /** Whether a node becomes a component. */
    boolean hasHome(Node target) {
        return added.containsKey(target) || listedAs.containsKey(target);
    }

    /** Whether a schema comes into the bundle as a part of something else. */
    boolean isNested(Node target) {
        return nested.contains(target);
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
