package dev.stubwright.processor.document;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.load.LoadException;
import dev.stubwright.processor.load.LoadedFile;
import dev.stubwright.processor.load.Loader;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Pointers;
import dev.stubwright.processor.load.Uris;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves references one step at a time, each once. */
final class References {
    private static final Pattern COMPONENT_NAME = Pattern.compile("[^/#]+");
    private static final Pattern PROSE_FILE = Pattern.compile("(?i).*\\.(md|markdown|txt|html?|adoc|rst)");
    private static final int MAX_HINTS = 100;
    private static final int MAX_PASSED = 8;

    private final Node entry;
    private final Version version;
    private final Loader loader;
    private final Diagnostics diagnostics;
    private final Identifiers identifiers;
    private final Map<Key, Node> targets = new HashMap<>();

    /** Files that have been read but whose warnings wait until something needs them. */
    private final Map<Node, LoadedFile> unreported = new HashMap<>();

    /** The references that the pointer in hand is passing through, to stop at a cycle. */
    private final Set<Node> passing = new HashSet<>();

    private final Set<Node> files = new HashSet<>();
    private boolean searchedAllFiles;
    private int hints;

    /** The same text means the same thing throughout a file, or a schema that has an {@code $id}. */
    private record Key(Node scope, String text) {}

    References(Node entry, Version version, Loader loader, Diagnostics diagnostics) {
        this.entry = entry;
        this.version = version;
        this.loader = loader;
        this.diagnostics = diagnostics;
        this.identifiers = new Identifiers(version);
        files.add(entry);
        identifiers.add(entry);
    }

    /** The target of a string; else null, after a report under {@code onFailure} unless that is null. */
    @Nullable
    Node resolve(Node address, @Nullable Rule onFailure) {
        try {
            Node target = target(address, onFailure != null);
            LoadedFile file = onFailure == null || unreported.isEmpty() ? null : unreported.remove(target.root());
            if (file != null) {
                file.reportWarnings(diagnostics);
            }
            return target;
        } catch (LoadException e) {
            if (onFailure != null) {
                report(address, e, onFailure);
            }
            return null;
        }
    }

    private void report(Node address, LoadException e, Rule onFailure) {
        if (e.place() != null && onFailure.fatal()) {
            e.reportTo(diagnostics);
            return;
        }
        Rule rule = onFailure.fatal() && e.rule() != Rule.UNREADABLE_FILE ? e.rule() : onFailure;
        diagnostics.report(rule, address, "Cannot resolve '" + address.text() + "'. " + e.getMessage());
    }

    private Node target(Node address, boolean withHint) throws LoadException {
        if (!address.isString()) {
            throw dangling("A reference must be a string; in YAML, one that starts with # needs quotes.");
        }
        Node named = schemaNamedBy(address);
        if (named != null) {
            return named;
        }
        Key key = new Key(identifiers.scopeOf(address), address.text().strip());
        Node target = targets.get(key);
        if (target == null) {
            int hash = key.text.indexOf('#');
            String location = hash < 0 ? key.text : key.text.substring(0, hash);
            String fragment = hash < 0 ? "" : key.text.substring(hash + 1);
            Node resource = location.isEmpty() ? key.scope : resource(key.scope, location);
            target = inside(resource, fragment);
            if (target == null && location.isEmpty()) {
                // Under an $id the fragment is relative to that schema, but authors mostly mean the file.
                resource = resource.root();
                target = inside(resource, fragment);
            }
            if (target == null) {
                throw dangling(explainMiss(resource, Uris.decode(fragment), withHint && hints++ < MAX_HINTS));
            }
            targets.put(key, target);
        }
        return target;
    }

    /** A discriminator may give a bare name, and so may a {@code $ref} in old Swagger files. */
    private @Nullable Node schemaNamedBy(Node address) {
        String text = address.text();
        if (text.startsWith("#")
                || (address.key().equals("$ref") && version != Version.V2_0)
                || !COMPONENT_NAME.matcher(text).matches()) {
            return null;
        }
        String pointer = (version == Version.V2_0 ? "/definitions/" : "/components/schemas/") + Pointers.escape(text);
        Node inEntry = Pointers.find(entry, pointer);
        return inEntry != null ? inEntry : Pointers.find(address.root(), pointer);
    }

    /** The file, or the schema with an {@code $id}, at a location. What is at hand comes before any fetching. */
    private Node resource(Node scope, String location) throws LoadException {
        URI holder = scope.root().source().uri();
        URI byBase = Uris.resolve(identifiers.baseOf(scope), location);
        URI byFile = Uris.resolve(holder, location);
        Node known = identifiers.resource(byBase);
        if (known != null) {
            return known;
        }
        LoadException failure = null;
        for (URI uri : new LinkedHashSet<>(Arrays.<@Nullable URI>asList(byBase, byFile))) {
            try {
                if (uri != null) {
                    return open(holder, uri);
                }
            } catch (LoadException e) {
                failure = failure != null && failure.place() != null ? failure : e;
            }
        }
        if (version.atLeast(Version.V3_1) && !searchedAllFiles) {
            searchAllFiles();
            known = identifiers.resource(byBase);
        }
        if (known != null) {
            return known;
        }
        throw failure != null ? failure : dangling("It is not a URI reference.");
    }

    private Node open(URI holder, URI uri) throws LoadException {
        if (uri.equals(entry.source().uri())) {
            return entry;
        }
        if (Uris.isRemote(holder) && !Uris.isRemote(uri)) {
            throw dangling("A remote file may not refer to a local one.");
        }
        LoadedFile file = PROSE_FILE.matcher(uri.toString()).matches() ? loader.loadText(uri) : loader.load(uri);
        if (files.add(file.root())) {
            identifiers.add(file.root());
            unreported.put(file.root(), file);
        }
        return file.root();
    }

    /** An {@code $id} may be declared in a file that nothing has asked for yet. */
    private void searchAllFiles() {
        searchedAllFiles = true;
        Set<Node> seen = new HashSet<>(Set.of(entry));
        Deque<Node> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            pending.addAll(node.children());
            if (node.isString() && node.key().equals("$ref") && !node.text().startsWith("#")) {
                Node target = resolve(node, null);
                if (target != null && seen.add(target.root())) {
                    pending.add(target.root());
                }
            }
        }
    }

    private @Nullable Node inside(Node resource, String fragment) {
        String decoded = Uris.decode(fragment);
        if (!decoded.isEmpty() && !decoded.startsWith("/")) {
            Node anchored = identifiers.anchor(resource, decoded);
            return anchored != null ? anchored : Pointers.find(resource, "/" + decoded);
        }
        Node found = Pointers.find(resource, decoded);
        if (found == null) {
            found = Pointers.find(resource, fragment);
        }
        return found != null ? found : decoded.equals("/") ? resource : throughReferences(resource, decoded);
    }

    /** Split descriptions point through references: {@code #/components/schemas/Pet} where {@code schemas} is one. */
    private @Nullable Node throughReferences(Node resource, String pointer) {
        Node node = resource;
        for (String token : Pointers.tokens(pointer)) {
            Node next = Pointers.step(node, token);
            if (next == null
                    && LoadedDescription.isReference(node)
                    && passing.size() < MAX_PASSED
                    && passing.add(node)) {
                Node target = resolve(requireNonNull(node.get("$ref")), null);
                next = target == null ? null : throughReferences(target, "/" + Pointers.escape(token));
                passing.remove(node);
            }
            if (next == null) {
                return null;
            }
            node = next;
        }
        return node;
    }

    private static String explainMiss(Node resource, String fragment, boolean withHint) {
        String file = resource.root().file();
        if (!fragment.startsWith("/")) {
            return file + " has no anchor '" + fragment + "'.";
        }
        Node node = resource;
        for (String token : Pointers.tokens(fragment)) {
            Node next = Pointers.step(node, token);
            if (next == null) {
                return "There is no '" + token + "' in " + file + "#" + node.pointer() + "."
                        + (withHint ? Spelling.hint(token, node.keys()) : "");
            }
            node = next;
        }
        return "There is no such place in " + file + ".";
    }

    private static LoadException dangling(String reason) {
        return new LoadException(Rule.UNRESOLVED_REFERENCE, null, reason);
    }
}
