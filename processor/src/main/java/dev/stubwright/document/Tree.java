package dev.stubwright.document;

import dev.stubwright.processor.check.Checker;
import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.overlay.Overlay;
import dev.stubwright.processor.document.write.Inliner;
import dev.stubwright.processor.load.LoadException;
import dev.stubwright.processor.load.LoadedFile;
import dev.stubwright.processor.load.Loader;
import dev.stubwright.processor.load.Node;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state that a document and its elements share, and their way to the processor's stages. */
final class Tree {
    /** Gets a file from a loader. */
    interface Opening {
        LoadedFile open(Loader loader) throws LoadException;
    }

    /** Gives null after reporting why it failed. */
    interface Step<T> {
        @Nullable
        T run(LoadedDescription description, Diagnostics diagnostics);
    }

    private final Node root;
    private final Loader loader;

    /** What reading the entry file and its overlays had to say, which no later check could find again. */
    private final List<Diagnostic> remarks = new ArrayList<>();

    /** The slots of nodes that only a reference gives a meaning. */
    private final Map<Node, Slot> reached = new HashMap<>();

    private @Nullable LoadedDescription description;

    private Tree(Node root, Loader loader) {
        this.root = root;
        this.loader = loader;
        description();
    }

    static Tree read(List<String> allowRemote, Opening opening) {
        Loader loader = new Loader(allowRemote);
        Diagnostics diagnostics = new Diagnostics();
        Tree tree = new Tree(open(loader, opening, diagnostics), loader);
        tree.remarks.addAll(diagnostics.all());
        return tree;
    }

    private static Node open(Loader loader, Opening opening, Diagnostics diagnostics) {
        try {
            LoadedFile file = opening.open(loader);
            file.reportWarnings(diagnostics);
            return file.root();
        } catch (LoadException e) {
            e.reportTo(diagnostics);
            throw new DocumentException(diagnostics);
        }
    }

    /** The tree of a document that was made from this one. */
    Tree with(Node newRoot) {
        return new Tree(newRoot, loader);
    }

    Node root() {
        return root;
    }

    /** Forgets where references lead and which version the document states. */
    void edited() {
        description = null;
    }

    LoadedDescription description() {
        if (description == null) {
            Diagnostics diagnostics = new Diagnostics();
            LoadedDescription read = LoadedDescription.of(root, loader, diagnostics);
            if (read == null) {
                throw new DocumentException(diagnostics);
            }
            description = read;
        }
        return description;
    }

    Slot slotOf(Node node) {
        return Grammar.of(description().version()).slotOf(node, reached);
    }

    void reach(Node target, Slot slot) {
        reached.putIfAbsent(target, slot);
    }

    <T> T attempt(Step<T> step) {
        Diagnostics diagnostics = new Diagnostics();
        T result = step.run(description().reportingTo(diagnostics), diagnostics);
        if (result == null) {
            throw new DocumentException(diagnostics);
        }
        return result;
    }

    Node resolve(Node node) {
        return attempt((current, diagnostics) -> Inliner.inline(current, node, slotOf(node), diagnostics));
    }

    void applyOverlay(URI uri) {
        Diagnostics diagnostics = new Diagnostics();
        Node overlay = open(new Loader(List.of()), fresh -> fresh.load(uri), diagnostics);
        // Tried on a copy first, since a late action may fail after earlier ones have changed the tree.
        if (!Overlay.apply(overlay, root.copy(), diagnostics)) {
            throw new DocumentException(diagnostics);
        }
        Overlay.apply(overlay, root, diagnostics);
        remarks.addAll(diagnostics.all());
        edited();
    }

    List<Finding> validate(Node node, Map<String, Severity> severities) {
        Diagnostics diagnostics = Diagnostics.forCheck();
        severities.forEach((id, severity) -> {
            Rule rule = Rule.byId(id);
            if (rule == null) {
                throw new IllegalArgumentException("There is no rule '" + id + "'." + Spelling.hint(id, Rule.ids()));
            }
            diagnostics.setSeverity(rule, dev.stubwright.processor.diagnostic.DiagnosticLevel.valueOf(severity.name()));
        });
        remarks.forEach(remark -> diagnostics.report(remark.rule(), remark.place(), remark.message()));
        LoadedDescription checked = LoadedDescription.of(root, loader, diagnostics);
        Predicate<Diagnostic> wanted = finding -> true;
        if (checked != null) {
            Checker.check(checked, diagnostics);
            wanted = node.equals(root) ? wanted : Checker.within(checked, node.origin(), slotOf(node));
        }
        return diagnostics.all().stream().filter(wanted).map(Finding::new).toList();
    }
}
