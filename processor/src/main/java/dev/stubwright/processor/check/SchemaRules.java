package dev.stubwright.processor.check;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.Violation;
import dev.stubwright.processor.Generator;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Pointers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the schemas as a build does, for what only their meaning shows, and holds each example to its schema. */
final class SchemaRules {
    /** The generator's findings that the structure rules do not make in words of their own. */
    private static final Set<Rule> OF_MEANING = Set.of(Rule.WRONG_TYPE_VALUE, Rule.ALL_OF_CYCLE, Rule.ALL_OF_CONFLICT);

    private final Checking checking;
    private final Map<Node, List<Node>> examplesBySchema = new LinkedHashMap<>();

    SchemaRules(Checking checking) {
        this.checking = checking;
    }

    void collect(Node node, Part part) {
        Node schema = node.get("schema");
        switch (part) {
            case SCHEMA -> {
                add(node, node.get("example"));
                node.items("examples").forEach(example -> add(node, example));
            }
            case PARAMETER, HEADER -> examplesOf(node).forEach(example -> add(schema, example));
            case MEDIA_TYPE -> examplesOf(node).forEach(example -> addContent(schema, node.key(), example));
            case RESPONSE ->
                checking.members(node, "examples").forEach(example -> addContent(schema, example.key(), example));
            default -> {}
        }
    }

    private List<Node> examplesOf(Node holder) {
        List<Node> values = new ArrayList<>();
        Optional.ofNullable(holder.get("example")).ifPresent(values::add);
        for (Node written : checking.members(holder, "examples")) {
            Optional.ofNullable(checking.description().followQuietly(written))
                    .map(example -> example.get(example.has("dataValue") ? "dataValue" : "value"))
                    .ifPresent(values::add);
        }
        return values;
    }

    /** Outside JSON, an example that is a string is the text on the wire, and not the data that the schema describes. */
    private void addContent(@Nullable Node schema, String mediaType, Node example) {
        if (!example.isString()
                || example.key().equals("dataValue")
                || mediaType.matches("(?i)[^;]*[/+]json\\s*(;.*)?")) {
            add(schema, example);
        }
    }

    private void add(@Nullable Node schema, @Nullable Node example) {
        if (schema == null || example == null || !checking.diagnostics().wants(Rule.EXAMPLE_MISMATCH)) {
            return;
        }
        Node target = example.size() == 1 ? checking.description().followQuietly(example) : null;
        Node data = target == null ? example : target;
        boolean exampleObject =
                !data.equals(example) && Grammar.of(checking.version()).slotOf(data, Map.of()) == Part.EXAMPLE;
        examplesBySchema
                .computeIfAbsent(schema, unused -> new ArrayList<>())
                .add(exampleObject ? Objects.requireNonNullElse(data.get("value"), data) : data);
    }

    /** Runs last, and reads all schemas at once, since a base's meaning depends on its children. */
    void check() {
        Diagnostics ofGenerator = Diagnostics.forCheck();
        LoadedDescription description = checking.description().reportingTo(ofGenerator);
        description.schemas().forEach(component -> examplesBySchema.putIfAbsent(component, List.of()));
        List<Node> nodes = List.copyOf(examplesBySchema.keySet());
        List<Schema<?>> schemas = Generator.schemas(description, nodes, ofGenerator);
        ofGenerator.all().stream()
                .filter(finding -> OF_MEANING.contains(finding.rule()))
                .forEach(finding -> checking.diagnostics().report(finding.rule(), finding.place(), finding.message()));
        for (int i = 0; i < nodes.size(); i++) {
            for (Node example : requireNonNull(examplesBySchema.get(nodes.get(i)))) {
                report(example, schemas.get(i).validate(example.toPlain()));
            }
        }
    }

    private void report(Node example, List<Violation> problems) {
        if (problems.isEmpty()) {
            return;
        }
        Violation first = problems.get(0);
        Node place = Pointers.find(example, first.pointer());
        checking.report(
                Rule.EXAMPLE_MISMATCH,
                place == null ? example : place,
                "The example does not fit its schema" + (first.pointer().isEmpty() ? "" : " at " + first.pointer())
                        + ": " + first.message()
                        + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)." : "."));
    }
}
