package dev.stubwright.document;

import dev.stubwright.processor.document.write.Bundler;
import dev.stubwright.processor.load.LoadedFile;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import dev.stubwright.processor.load.Source;
import dev.stubwright.processor.load.Uris;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An OpenAPI description as it was written: the tree of its entry file, and the way to the files that it refers to.
 * Nothing is upgraded or normalised, so order, extensions and unknown fields survive reading, editing and writing.
 * Comments and YAML anchors do not.
 *
 * <p>Other files are read when a reference first leads to them. A document is mutable and not thread-safe, even for
 * reading.
 */
public final class Document {
    private final Tree tree;

    private Document(Tree tree) {
        this.tree = tree;
    }

    /**
     * Reads a YAML or JSON file, whatever its name and encoding.
     *
     * @param allowRemote the URL prefixes that references may fetch; with none, no connection is opened
     * @throws DocumentException if the file cannot be read or parsed, or is no OpenAPI description
     */
    public static Document read(Path file, String... allowRemote) {
        return read(file.toAbsolutePath().toUri(), allowRemote);
    }

    /**
     * Reads the description at a {@code file:}, {@code jar:}, {@code http:} or {@code https:} URL. What lies in or
     * under a remote description's folder may be fetched too.
     *
     * @param allowRemote further URL prefixes that references and redirects may lead to
     * @throws DocumentException if the URL cannot be read or parsed, or is no OpenAPI description
     */
    public static Document read(URI url, String... allowRemote) {
        List<String> allowed = new ArrayList<>(List.of(allowRemote));
        if (Uris.isRemote(url)) {
            allowed.add(url.getScheme() + "://" + url.getRawAuthority()
                    + Objects.toString(url.getRawPath(), "").replaceFirst("[^/]*$", ""));
        }
        return new Document(Tree.read(allowed, loader -> loader.load(url)));
    }

    /**
     * Reads YAML or JSON text. Its references to files are relative to the working directory, and its positions name
     * the file {@code (text)}.
     *
     * @throws DocumentException if the text cannot be parsed, or is no OpenAPI description
     */
    public static Document parse(String text) {
        return new Document(Tree.read(List.of(), loader -> loader.load(nowhere(), text)));
    }

    /** Starts a valid OpenAPI 3.1 description that has no paths yet. */
    public static Document create(String title, String version) {
        Source source = Source.empty(nowhere());
        Node root = NodeTrees.fromPlain(Map.of("openapi", "3.1.0"), source);
        root.put("info", NodeTrees.fromPlain(new TreeMap<>(Map.of("title", title, "version", version)), source));
        root.put("paths", NodeTrees.fromPlain(Map.of(), source));
        return new Document(Tree.read(List.of(), loader -> new LoadedFile(root, 0, List.of(), List.of())));
    }

    private static URI nowhere() {
        return Path.of("(text)").toAbsolutePath().toUri();
    }

    Tree tree() {
        return tree;
    }

    /** The root of the entry file. */
    public Element root() {
        return new Element(tree, tree.root());
    }

    /** The element of the entry file at a JSON Pointer, as {@link Element#find} gives it. */
    public Optional<Element> find(String pointer) {
        return root().find(pointer);
    }

    /**
     * Applies an Overlay 1.0 or 1.1 document to the entry file. What it adds keeps its position in the overlay. A
     * target that matches nothing shows as a warning in {@link #validate()}.
     *
     * @return this document
     * @throws DocumentException if the overlay cannot be read or applied; the document is then unchanged
     */
    public Document applyOverlay(Path overlay) {
        tree.applyOverlay(overlay.toAbsolutePath().toUri());
        return this;
    }

    /** Checks the description, with all that it refers to, by the rules of its version. Empty if it is sound. */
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
        return root().validate(severities);
    }

    /**
     * Returns a new document that needs no other file and generates the same client. Schemas, parameters and the like
     * from other files become components; the rest takes the place of its references.
     *
     * @throws DocumentException if a reference leads nowhere
     */
    public Document bundle() {
        return new Document(tree.with(tree.attempt(Bundler::bundle)));
    }

    /**
     * Returns a new document that is bundled, and then resolved as by {@link Element#resolve}.
     *
     * @throws DocumentException if a reference leads nowhere, or the result would be too large
     */
    public Document resolve() {
        Tree bundled = bundle().tree;
        return new Document(bundled.with(bundled.resolve(bundled.root())));
    }

    /** The entry file as indented JSON. */
    public String toJson() {
        return root().toJson();
    }

    /** The entry file as block YAML. */
    public String toYaml() {
        return root().toYaml();
    }
}
