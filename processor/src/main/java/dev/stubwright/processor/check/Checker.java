package dev.stubwright.processor.check;

import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Walk;
import dev.stubwright.processor.load.Node;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Runs every rule over all that a description's root leads to. */
public final class Checker {
    private Checker() {}

    /** Reports each departure from the standard. */
    public static void check(LoadedDescription original, Diagnostics diagnostics) {
        LoadedDescription description = original.reportingTo(diagnostics);
        Checking checking = new Checking(description, diagnostics);
        StructureRules structure = new StructureRules(checking);
        ObjectRules objects = new ObjectRules(checking);
        ParameterRules parameters = new ParameterRules(checking);
        SecurityRules security = new SecurityRules(checking);
        OperationRules operations = new OperationRules(checking, parameters);
        SchemaRules schemas = new SchemaRules(checking);
        Walk.reachable(description, description.root(), Part.OPENAPI, (node, slot) -> {
            if (!structure.check(node, slot)) {
                return false;
            }
            if (slot instanceof Part part && node.isMapping() && !LoadedDescription.isReference(node)) {
                objects.check(node, part);
                parameters.check(node, part);
                security.check(node, part);
                operations.check(node, part);
                schemas.collect(node, part);
            }
            return true;
        });
        operations.checkLinks();
        schemas.check();
    }

    /** Whether a finding lies in a subtree, or in what that subtree refers to. */
    public static Predicate<Diagnostic> within(LoadedDescription description, Node subtree, Slot slot) {
        Set<Node> reached = new HashSet<>();
        Set<String> files = new HashSet<>();
        Walk.reachable(description, subtree, slot, (node, nodeSlot) -> {
            reached.add(node);
            if (node.parent() == null) {
                files.add(node.file());
            }
            return true;
        });
        return finding -> {
            if (!(finding.place() instanceof Node place)) {
                return finding.place() != null && files.contains(finding.place().file());
            }
            Node node = place.origin();
            // Data is not walked, so a finding inside an example belongs to the nearest node that was.
            while (node != null && !reached.contains(node)) {
                node = node.parent();
            }
            return node != null;
        };
    }
}
