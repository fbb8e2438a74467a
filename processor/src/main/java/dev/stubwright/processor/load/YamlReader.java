package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Node.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Reads YAML 1.2 core from SnakeYAML's events. Its own node graph would take several times the memory, type scalars
 * by YAML 1.1 and recurse.
 */
final class YamlReader {
    private static final String MERGE_KEY = "<<";
    private static final String CORE_TAG = "tag:yaml.org,2002:";

    private final Source source;
    private final TreeBuilder tree;
    private final Map<String, Node> anchors = new HashMap<>();

    /** The anchor of each open mapping or sequence; empty where it has none. */
    private final Deque<String> openAnchors = new ArrayDeque<>();

    private boolean sawMergeKey;

    private YamlReader(Source source, int nodeBudget) {
        this.source = source;
        this.tree = new TreeBuilder(source, nodeBudget);
    }

    static LoadedFile read(Source source, int nodeBudget) throws LoadException {
        return new YamlReader(source, nodeBudget).read();
    }

    private LoadedFile read() throws LoadException {
        checkWordLength();
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try {
            ParserImpl parser = new ParserImpl(new YamlInput(new YamlMask(source.reader())), options);
            for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
                accept(event);
            }
            return tree.finish();
        } catch (MarkedYAMLException e) {
            throw syntaxError(e);
        } catch (ReaderException e) {
            throw new LoadException(
                    Rule.SYNTAX,
                    source.firstOf(e.getCodePoint()),
                    String.format(Locale.ROOT, "Invalid YAML: the character U+%04X is not allowed.", e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw tree.failure(Rule.SYNTAX, "Invalid YAML: " + e.getMessage() + ".");
        }
    }

    private void checkWordLength() throws LoadException {
        int run = 0;
        boolean comment = false;
        for (byte b : source.bytes()) {
            comment = b != '\n' && b != '\r' && (comment || (b == '#' && run == 0));
            run = !comment && (b == ' ' || b == '\n' || b == '\r') ? 0 : run + 1;
            if (run > Limits.YAML_WORD) {
                throw tree.failure(
                        Rule.LIMIT_EXCEEDED,
                        "The YAML has a word or comment of more than " + Limits.YAML_WORD + " bytes.");
            }
        }
    }

    private LoadException syntaxError(MarkedYAMLException e) {
        Mark problem = e.getProblemMark();
        Mark context = e.getContextMark();
        String message = "Invalid YAML: " + e.getProblem();
        if (context != null && e.getContext() != null && problem != null && context.getLine() != problem.getLine()) {
            message += " (" + e.getContext() + " that starts on line " + (context.getLine() + 1) + ")";
        }
        return problem == null
                ? tree.failure(Rule.SYNTAX, message + ".")
                : new LoadException(
                        Rule.SYNTAX, source.at(problem.getLine() + 1, problem.getColumn() + 1), message + ".");
    }

    private void accept(Event event) throws LoadException {
        tree.moveTo(event.getStartMark().getLine() + 1, event.getStartMark().getColumn() + 1);
        if (tree.isComplete()) {
            // A closing "---" starts an empty document, which is harmless.
            if (event instanceof CollectionStartEvent
                    || (event instanceof ScalarEvent scalar
                            && !scalar.getValue().isEmpty())) {
                throw tree.failure(Rule.SYNTAX, "The file holds more than one YAML document.");
            }
        } else if (event instanceof ScalarEvent scalar) {
            scalar(scalar);
        } else if (event instanceof AliasEvent alias) {
            alias(alias.getAnchor());
        } else if (event instanceof CollectionStartEvent start) {
            requireValue();
            tree.open(event.is(Event.ID.MappingStart) ? Kind.MAPPING : Kind.SEQUENCE);
            openAnchors.push(start.getAnchor() == null ? "" : start.getAnchor());
        } else if (event.is(Event.ID.MappingEnd) || event.is(Event.ID.SequenceEnd)) {
            Node closed = tree.close();
            if (sawMergeKey) {
                merge(closed);
            }
            anchors.put(openAnchors.pop(), closed);
        }
    }

    private void requireValue() throws LoadException {
        if (tree.expectsKey()) {
            throw tree.failure(Rule.SYNTAX, "A key must be a scalar; put quotes around text that starts with { or [.");
        }
    }

    private void scalar(ScalarEvent event) throws LoadException {
        String text = YamlMask.unmask(event.getValue(), event.isDQuoted());
        String tag = event.getTag();
        boolean typed = tag == null ? event.isPlain() : tag.startsWith(CORE_TAG) && !tag.endsWith(":str");
        Kind kind = typed ? YamlScalars.kindOf(text) : Kind.STRING;
        if (tree.expectsKey()) {
            sawMergeKey |= typed && text.equals(MERGE_KEY);
            tree.key(text);
            if (event.getAnchor() != null) {
                anchors.put(event.getAnchor(), new Node(kind, source, 0, 0, text, typed));
            }
        } else {
            Node node = tree.scalar(kind, text, typed);
            if (event.getAnchor() != null) {
                anchors.put(event.getAnchor(), node);
            }
        }
    }

    private void alias(String name) throws LoadException {
        if (openAnchors.contains(name) && !anchors.containsKey(name)) {
            throw tree.failure(Rule.SYNTAX, "The alias *" + name + " stands inside its own anchor; use a $ref.");
        }
        Node anchored = anchors.get(name);
        if (anchored == null) {
            throw tree.failure(Rule.SYNTAX, "The alias *" + name + " has no anchor before it.");
        }
        if (anchored.isScalar() && tree.expectsKey()) {
            tree.key(anchored.text());
        } else {
            requireValue();
            tree.alias(anchored);
        }
    }

    /** Merged members take the merge key's place; the mapping's own win, then those merged first. */
    private static void merge(Node mapping) {
        Node merged = mapping.get(MERGE_KEY);
        if (merged == null || merged.isScalar()) {
            return;
        }
        List<Node> donors = merged.isMapping() ? List.of(merged) : merged.children();
        if (!donors.stream().allMatch(Node::isMapping)) {
            return;
        }
        Map<String, Node> members = new LinkedHashMap<>();
        for (Node own : mapping.children()) {
            if (own.key().equals(MERGE_KEY)) {
                donors.forEach(
                        donor -> donor.children().forEach(member -> members.putIfAbsent(member.key(), member.copy())));
            } else {
                members.put(own.key(), own);
            }
        }
        mapping.removeChildren(member -> true);
        members.forEach(mapping::put);
    }
}
