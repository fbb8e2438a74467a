package dev.stubwright.processor.document;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.overlay.Overlay;
import dev.stubwright.processor.load.LoadException;
import dev.stubwright.processor.load.LoadedFile;
import dev.stubwright.processor.load.Loader;
import dev.stubwright.processor.load.LocalCopies;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Node.Kind;
import java.net.URI;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An entry document with its overlays applied, and the way to everything that it refers to. Other files are read, and
 * references resolved, only when asked for, so a fault in a part that nothing uses fails nothing. Not thread-safe.
 */
public final class LoadedDescription {
    private final Node root;
    private final Version version;
    private final Loader loader;
    private final Diagnostics diagnostics;
    private final References references;
    private final ComponentNames names;

    private LoadedDescription(Node root, Version version, Loader loader, Diagnostics diagnostics) {
        this.root = root;
        this.version = version;
        this.loader = loader;
        this.diagnostics = diagnostics;
        this.references = new References(root, version, loader, diagnostics);
        this.names = new ComponentNames(this, root);
    }

    /** Reads a description. Null after reporting why there is none. */
    public static @Nullable LoadedDescription load(
            URI entry, List<URI> overlays, List<String> allowRemote, Diagnostics diagnostics) {
        return load(entry, overlays, allowRemote, List.of(), diagnostics);
    }

    /** The same, with {@link LocalCopies} of remote folders. */
    public static @Nullable LoadedDescription load(
            URI entry,
            List<URI> overlays,
            List<String> allowRemote,
            List<String> localCopies,
            Diagnostics diagnostics) {
        Loader loader = new Loader(allowRemote, LocalCopies.of(localCopies, entry, diagnostics));
        Node root = read(loader, entry, diagnostics);
        boolean complete = true;
        for (URI uri : overlays) {
            Node overlay = read(loader, uri, diagnostics);
            complete &= root != null && overlay != null && Overlay.apply(overlay, root, diagnostics);
        }
        return root != null && complete ? of(root, loader, diagnostics) : null;
    }

    /** The description whose entry document is this tree. Null after reporting that it is not one. */
    public static @Nullable LoadedDescription of(Node root, Loader loader, Diagnostics diagnostics) {
        Version version = Version.of(root, diagnostics);
        return version == null ? null : new LoadedDescription(root, version, loader, diagnostics);
    }

    private static @Nullable Node read(Loader loader, URI uri, Diagnostics diagnostics) {
        try {
            LoadedFile file = loader.load(uri);
            file.reportWarnings(diagnostics);
            return file.root();
        } catch (LoadException e) {
            e.reportTo(diagnostics);
            return null;
        }
    }

    /** The same files, reporting to another collector. */
    public LoadedDescription reportingTo(Diagnostics other) {
        return new LoadedDescription(root, version, loader, other);
    }

    /** The entry document as written, in its own version's shape. */
    public Node root() {
        return root;
    }

    /** The files that have been asked for so far, overlays included. */
    public List<URI> files() {
        return loader.requested();
    }

    public Version version() {
        return version;
    }

    /** The entry document's component schemas (in 2.0, its definitions), each with its name as its key. */
    public List<Node> schemas() {
        if (version == Version.V2_0) {
            return root.members("definitions");
        }
        Node components = followQuietly(root.get("components"));
        Node schemas = components == null ? null : components.get("schemas");
        Node all = schemas == null ? null : merged(schemas);
        return all != null && all.isMapping() ? all.children() : List.of();
    }

    /** Whether a node is a mapping whose {@code $ref} is a string, and not, say, a property of that name. */
    public static boolean isReference(Node node) {
        Node reference = node.get("$ref");
        return reference != null && reference.isString();
    }

    /**
     * Takes one step along a reference. Null after reporting why it leads nowhere.
     *
     * @param reference a mapping with a {@code $ref} or {@code $dynamicRef}, or a string that is a reference, such as
     *     that member itself or a value of a discriminator's mapping (which may also be a component schema's name)
     */
    public @Nullable Node resolve(Node reference) {
        return references.resolve(address(reference), Rule.UNRESOLVED_REFERENCE);
    }

    /** As {@link #resolve}, but reports nothing. */
    public @Nullable Node resolveQuietly(Node reference) {
        return references.resolve(address(reference), null);
    }

    private static Node address(Node reference) {
        Node address = reference.has("$ref") ? reference.get("$ref") : reference.get("$dynamicRef");
        return address == null ? reference : address;
    }

    /** Follows references to the end; any other node is its own end. Null for null, or after reporting an error. */
    public @Nullable Node follow(@Nullable Node node) {
        return follow(node, Rule.UNRESOLVED_REFERENCE);
    }

    /** As {@link #follow(Node)}, for prose and examples: a client does without them, so a failure is a warning. */
    public @Nullable Node followDocumentation(@Nullable Node node) {
        return follow(node, Rule.UNRESOLVED_DOCUMENTATION);
    }

    /** As {@link #follow(Node)}, but reports nothing. */
    public @Nullable Node followQuietly(@Nullable Node node) {
        return follow(node, null);
    }

    private @Nullable Node follow(@Nullable Node node, @Nullable Rule onFailure) {
        if (node == null || !isReference(node)) {
            return node;
        }
        List<Node> chain = chain(node, onFailure);
        return chain.isEmpty() ? null : chain.get(chain.size() - 1);
    }

    /**
     * As {@link #follow(Node)}, but members written beside a {@code $ref} count too, and win. The result stands in for
     * the reference's end.
     */
    public @Nullable Node merged(Node node) {
        if (!isReference(node)) {
            return node;
        }
        List<Node> chain = chain(node, Rule.UNRESOLVED_REFERENCE);
        if (chain.isEmpty()) {
            return null;
        }
        Node end = chain.get(chain.size() - 1);
        if (!end.isMapping() || chain.stream().limit(chain.size() - 1L).allMatch(link -> link.size() == 1)) {
            return end;
        }
        Node view = end.standIn(end.key(), Kind.MAPPING, "");
        for (int i = chain.size() - 1; i >= 0; i--) {
            for (Node member : chain.get(i).children()) {
                view.share(member.key().equals("$ref") ? null : member);
            }
        }
        return view;
    }

    /** The nodes from a reference to its end; empty if it has no end. */
    private List<Node> chain(Node start, @Nullable Rule onFailure) {
        Set<Node> chain = new LinkedHashSet<>();
        Node node = start;
        while (node != null && chain.add(node)) {
            if (!isReference(node)) {
                return List.copyOf(chain);
            }
            node = references.resolve(address(node), onFailure);
        }
        if (node != null && onFailure != null) {
            diagnostics.report(
                    onFailure, address(node), "The reference '" + address(node).text() + "' leads back to itself.");
        }
        return List.of();
    }

    /** The security scheme that a member of a requirement names by URI, as 3.2 allows; null if it names none. */
    public @Nullable Node securitySchemeAt(Node requirement) {
        Node target = version.atLeast(Version.V3_2)
                ? followQuietly(resolveQuietly(requirement.standIn("$ref", Kind.STRING, requirement.key())))
                : null;
        return target != null && target.has("type") ? target : null;
    }

    /** A member that is prose, written in place or kept in another file; empty if there is none. */
    public String prose(Node holder, String name) {
        Node text = followDocumentation(holder.get(name));
        return text == null || text.isNull() ? "" : text.text();
    }

    /**
     * The name that a reference's target goes by: its key among the components, also where a component is no more
     * than a reference to it in another file; else, in another file, its last pointer token or that file's name. Null
     * for anything else in the entry document, and for an item of a list.
     */
    public @Nullable String componentName(Node target) {
        return names.of(target);
    }

    /** The components of every kind that the entry document lists, each with its name as its key. */
    public List<Node> components() {
        return names.components();
    }

    /**
     * Follows references that have nothing beside them for as long as they lead to other files than the entry
     * document. Null if one leads nowhere; nothing is reported.
     */
    public @Nullable Node pastAliases(Node start) {
        if (followQuietly(start) == null) {
            return null;
        }
        Node node = start;
        while (node.size() == 1 && isReference(node)) {
            Node next = requireNonNull(resolveQuietly(node));
            if (next.root().equals(root)) {
                return node.root().equals(root) ? node : next;
            }
            node = next;
        }
        return node;
    }
}
