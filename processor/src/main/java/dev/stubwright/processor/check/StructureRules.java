package dev.stubwright.processor.check;

import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.document.grammar.Slot.Value;
import dev.stubwright.processor.load.Node;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks that each node is what its slot expects: its type, its fields and where its reference leads. */
final class StructureRules {
    private static final Pattern KNOWN_DIALECT =
            Pattern.compile("https://(spec\\.openapis\\.org/oas/3\\.[12]/dialect/|json-schema\\.org/draft/2020-12/).*");

    private final Checking checking;
    private final Grammar grammar;

    /** Fields of another version and keywords of another dialect, which need not look as they would in this one. */
    private final Set<Node> foreign = new HashSet<>();

    StructureRules(Checking checking) {
        this.checking = checking;
        this.grammar = Grammar.of(checking.version());
    }

    /** Tells whether what is inside the node, or behind it, is worth checking. */
    boolean check(Node node, Slot slot) {
        if (slot == Value.FREE || slot == Value.LITERAL || foreign.contains(node)) {
            return false;
        }
        Slot targetSlot = Grammar.referenced(node, slot);
        if (targetSlot != null) {
            return checkReference(node, slot, targetSlot);
        }
        String expected = mismatch(node, slot);
        if (expected != null) {
            boolean type =
                    slot instanceof Slot.Choice choice && choice.allowed().contains("object");
            checking.report(
                    type ? Rule.UNKNOWN_TYPE : Rule.INVALID_VALUE,
                    node,
                    "Expected " + expected + ", found " + found(node) + "." + hint(node, slot));
            return false;
        }
        if (slot instanceof Part part && node.isMapping()) {
            checkFields(node, part);
        }
        return true;
    }

    private boolean checkReference(Node node, Slot slot, Slot targetSlot) {
        LoadedDescription description = checking.description();
        if (node.isString() && !node.key().equals("$dynamicRef") && description.resolveQuietly(node) == null) {
            checking.report(Rule.UNRESOLVED_MAPPING, node, "The mapping to '" + node.text() + "' leads nowhere.");
            return false;
        }
        Node target = description.resolve(node);
        if (node.isMapping() && !(slot instanceof Part part && part.referable(checking.version()))) {
            checking.report(
                    Rule.MISPLACED_REFERENCE,
                    node.get("$ref"),
                    "OpenAPI " + checking.version() + " allows no reference here.");
        }
        if (target == null || description.follow(target) == null) {
            return true;
        }
        if (targetSlot instanceof Part wanted
                && grammar.slotOf(target, Map.of()) instanceof Part actual
                && wanted != actual) {
            checking.report(
                    Rule.INVALID_VALUE,
                    node,
                    "The reference leads to " + article(actual) + ", where " + article(wanted) + " is expected.");
        }
        // Elsewhere the standard ignores what stands beside a reference.
        if (slot == Part.PATH_ITEM || (slot == Part.SCHEMA && checking.atLeast(Version.V3_1))) {
            checkFields(node, (Part) slot);
        } else if (slot instanceof Part part) {
            node.children().stream()
                    .filter(member -> !grammar.fields(part).contains(member.key()))
                    .forEach(foreign::add);
        }
        return true;
    }

    private @Nullable String mismatch(Node node, Slot slot) {
        if (slot instanceof Part part) {
            boolean booleanSchema = part == Part.SCHEMA && node.isBoolean() && checking.atLeast(Version.V3_1);
            return node.isMapping() || booleanSchema ? null : article(part);
        } else if (slot instanceof Slot.MapOf) {
            return node.isMapping() ? null : "an object";
        } else if (slot instanceof Slot.ListOf) {
            return node.isSequence() ? null : "a list";
        } else if (slot instanceof Slot.Choice choice) {
            return node.isString() && choice.allowed().contains(node.text()) ? null : oneOf(choice.allowed());
        } else if (slot == Value.FLAG) {
            return node.isBoolean() ? null : "true or false";
        } else if (slot == Value.NUMBER) {
            return node.isNumber() ? null : "a number";
        } else if (slot == Value.COUNT) {
            BigDecimal number = node.number();
            boolean count = number != null
                    && number.signum() >= 0
                    && number.stripTrailingZeros().scale() <= 0;
            return count ? null : "a whole number that is not negative";
        }
        return node.isString() ? null : "a string";
    }

    private void checkFields(Node node, Part part) {
        for (String name : grammar.required(part)) {
            if (!node.has(name)) {
                checking.report(Rule.MISSING_FIELD, node, "The " + part.title() + " has no '" + name + "'.");
            }
        }
        if (Grammar.isPatterned(part)) {
            return;
        }
        boolean open = part == Part.SCHEMA && checking.atLeast(Version.V3_1);
        boolean otherDialect = open && !isKnownDialect(node);
        Set<String> known = grammar.fields(part);
        for (Node member : node.children()) {
            String name = member.key();
            if (name.startsWith("x-")
                    || (known.contains(name) && !otherDialect)
                    || (name.equals("$ref") && member.isString())) {
                continue;
            }
            foreign.add(member);
            if (name.equals("$ref")) {
                checking.report(
                        Rule.INVALID_VALUE,
                        member,
                        "A reference must be a string; in YAML, one that starts with # needs quotes.");
            } else if (!open) {
                checking.report(
                        Rule.UNKNOWN_FIELD,
                        member,
                        "The " + part.title() + " has no field '" + name + "'"
                                + (grammar.knownElsewhere(part, name)
                                        ? " in OpenAPI " + checking.version() + "."
                                        : "." + Spelling.hint(name, known)));
            }
        }
    }

    private boolean isKnownDialect(Node schema) {
        String dialect = schema.string("$schema", checking.description().root().string("jsonSchemaDialect", ""));
        return dialect.isEmpty() || KNOWN_DIALECT.matcher(dialect).matches();
    }

    private static String hint(Node node, Slot slot) {
        if (slot instanceof Slot.Choice choice && node.isString()) {
            return Spelling.hint(node.text(), choice.allowed());
        }
        boolean wantsText = slot == Value.TEXT
                || (slot instanceof Slot.Choice choice && choice.allowed().contains(node.text()));
        return wantsText && node.isPlain() && !node.text().isEmpty() ? " Put it in quotes." : "";
    }

    static String oneOf(List<String> allowed) {
        return allowed.size() == 1 ? "the string '" + allowed.get(0) + "'" : "one of " + String.join(", ", allowed);
    }

    private static String article(Part part) {
        return ("AEIOX".indexOf(part.title().charAt(0)) >= 0 ? "an " : "a ") + part.title();
    }

    private static String found(Node node) {
        return switch (node.kind()) {
            case MAPPING -> "an object";
            case SEQUENCE -> "a list";
            case STRING -> node.text().length() > 60 ? "a string" : "'" + node.text() + "'";
            case NUMBER -> "the number " + node.text();
            case BOOLEAN -> node.text();
            case NULL -> "no value";
        };
    }
}
