package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.load.Node;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads Schema Objects of any version, each once, without recursion. */
final class SchemaReader {
    private static final Set<String> TYPES =
            Set.of("null", "boolean", "integer", "number", "string", "array", "object");
    private static final Set<String> NUMERIC = Set.of(
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "minContains",
            "maxContains",
            "minProperties",
            "maxProperties");

    /** Before 3.1 the standard ignores whatever stands beside a reference, but authors rely on these. */
    private static final Set<String> ALWAYS_BESIDE_REFERENCE =
            Set.of("description", "nullable", "x-nullable", "deprecated", "x-java-name");

    private final LoadedDescription description;
    private final Diagnostics diagnostics;
    private final Inheritance inheritance;
    private final Map<Node, SchemaNode> schemas = new LinkedHashMap<>();
    private final Deque<SchemaNode> unread = new ArrayDeque<>();

    SchemaReader(LoadedDescription description, Diagnostics diagnostics) {
        this.description = description;
        this.diagnostics = diagnostics;
        this.inheritance = new Inheritance(description);
    }

    /** The schema at a node, or at the end of a bare reference. It is empty until {@link #finish}. */
    SchemaNode at(Node written) {
        Node node = written;
        Set<Node> passed = null;
        while (isBareReference(node)) {
            passed = passed == null ? new HashSet<>() : passed;
            if (!passed.add(node)) {
                // Following it once more reports the cycle.
                description.follow(node);
                break;
            }
            Node target = description.resolve(node);
            if (target == null) {
                break;
            }
            node = target;
        }
        SchemaNode schema = schemas.get(node);
        if (schema == null) {
            schema = new SchemaNode(node, true);
            schemas.put(node, schema);
            unread.add(schema);
        }
        return schema;
    }

    /** Reads all that has been asked for and all that it reaches, and returns every schema. */
    List<SchemaNode> finish() {
        while (!unread.isEmpty()) {
            read(unread.remove());
        }
        return new ArrayList<>(schemas.values());
    }

    /** What {@link #at} would give, if that has been read. Nothing is reported. */
    @Nullable
    SchemaNode readAt(Node written) {
        Set<Node> passed = new HashSet<>();
        Node node = written;
        while (node != null && !schemas.containsKey(node) && isBareReference(node) && passed.add(node)) {
            node = description.resolveQuietly(node);
        }
        return schemas.get(node);
    }

    private static boolean isReference(Node node) {
        return LoadedDescription.isReference(node) || node.has("$dynamicRef");
    }

    private boolean isBareReference(Node node) {
        if (!isReference(node)) {
            return false;
        }
        for (Node member : node.children()) {
            if (countsBesideReference(member.key())) {
                return false;
            }
        }
        return true;
    }

    private boolean countsBesideReference(String key) {
        boolean modern = description.version().atLeast(Version.V3_1);
        return ALWAYS_BESIDE_REFERENCE.contains(key) || (modern && !key.startsWith("$") && !key.startsWith("x-"));
    }

    private void read(SchemaNode schema) {
        Node node = schema.source;
        if (!node.isMapping()) {
            schema.never = node.isBoolean() && !node.isTrue();
            if (!node.isBoolean() && !node.isNull()) {
                diagnostics.report(Rule.INVALID_VALUE, node, "A schema must be an object; any value is allowed here.");
            }
            return;
        }
        Node written = node.get("$ref");
        if (written != null && written.isNull()) {
            diagnostics.report(
                    Rule.UNRESOLVED_REFERENCE,
                    written,
                    "The reference is empty. In YAML, one that starts with # needs quotes.");
        }
        boolean reference = isReference(node);
        if (reference && !isBareReference(node)) {
            Node target = description.resolve(node);
            if (target != null) {
                apply(schema, "allOf", at(target));
            }
            schema.reference = true;
        }
        for (Node member : node.children()) {
            if (!reference || countsBesideReference(member.key())) {
                keyword(schema, member);
            }
        }
    }

    private void keyword(SchemaNode schema, Node member) {
        String key = member.key();
        switch (key) {
            case "type" -> types(schema, member);
            case "nullable", "x-nullable" -> {
                boolean obsolete =
                        key.equals("nullable") && description.version().atLeast(Version.V3_1);
                schema.expectsNull |= schema.source.flag(key);
                schema.nullable |= schema.source.flag(key) && !obsolete;
            }
            case "required" -> required(schema, member);
            case "properties" -> byName(schema, member, Site.Role.PROPERTY);
            case "patternProperties" -> byName(schema, member, Site.Role.VALUE);
            case "dependentSchemas" -> byName(schema, member, Site.Role.PART);
            case "dependentRequired", "dependencies" -> dependencies(schema, member);
            case "additionalProperties", "unevaluatedProperties", "propertyNames" ->
                apply(schema, key, child(schema, member, Site.Role.VALUE, ""));
            case "items" -> list(schema, member.isSequence() ? "prefixItems" : key, member, Site.Role.ITEM);
            case "prefixItems", "contains", "unevaluatedItems" -> list(schema, key, member, Site.Role.ITEM);
            case "additionalItems" -> {
                if (!schema.source.items("items").isEmpty()) {
                    list(schema, "items", member, Site.Role.ITEM);
                }
            }
            case "allOf", "not", "if", "then", "else" -> list(schema, key, member, Site.Role.PART);
            case "oneOf", "anyOf" -> list(schema, key, member, Site.Role.VARIANT);
            case "discriminator" -> discriminator(schema, member);
            case "pattern" -> schema.assertions.put(key, member.text());
            case "uniqueItems" -> schema.assertions.put(key, schema.source.flag(key));
            default -> {
                if (NUMERIC.contains(key)) {
                    bound(schema, member);
                } else {
                    Annotations.read(schema, member, description);
                }
            }
        }
    }

    private SchemaNode child(SchemaNode parent, Node node, Site.Role role, String label) {
        SchemaNode child = at(node);
        if (child.source.equals(node) && child.site == null) {
            child.site = new Site(parent, role, label);
        }
        return child;
    }

    private static void apply(SchemaNode schema, String keyword, SchemaNode other) {
        schema.applied.computeIfAbsent(keyword, unused -> new ArrayList<>(2)).add(other);
    }

    private void list(SchemaNode schema, String keyword, Node member, Site.Role role) {
        for (Node item : member.isSequence() ? member.children() : List.of(member)) {
            apply(schema, keyword, child(schema, item, role, member.isSequence() ? item.key() : ""));
        }
    }

    private void byName(SchemaNode schema, Node written, Site.Role role) {
        Node member = description.merged(written);
        if (member == null || member.isNull()) {
            return;
        }
        if (!member.isMapping()) {
            diagnostics.report(
                    Rule.INVALID_VALUE, written, "'" + written.key() + "' must be an object; it is ignored.");
            return;
        }
        Map<String, SchemaNode> named = new LinkedHashMap<>();
        for (Node entry : member.children()) {
            // An extension that strayed among the properties is no property.
            if (entry.isMapping() || !entry.key().startsWith("x-")) {
                named.put(entry.key(), child(schema, entry, role, entry.key()));
            }
        }
        schema.appliedByName.put(written.key(), named);
    }

    private void dependencies(SchemaNode schema, Node member) {
        Map<String, Object> required = new LinkedHashMap<>();
        for (Node entry : schema.source.members(member.key())) {
            if (entry.isSequence()) {
                required.put(entry.key(), member.strings(entry.key()));
            } else {
                schema.appliedByName
                        .computeIfAbsent("dependentSchemas", unused -> new LinkedHashMap<>())
                        .put(entry.key(), child(schema, entry, Site.Role.PART, entry.key()));
            }
        }
        schema.assertions.put("dependentRequired", required);
    }

    private void types(SchemaNode schema, Node member) {
        Set<String> types = new LinkedHashSet<>();
        for (Node item : member.isSequence() ? member.children() : List.of(member)) {
            String type = item.isNull() ? "null" : item.text();
            if (type.equals("file")) {
                schema.annotations.put("format", "binary");
                types.add("string");
            } else if (TYPES.contains(type)) {
                types.add(type);
            } else {
                diagnostics.report(
                        Rule.UNKNOWN_TYPE,
                        item,
                        "'" + type + "' is no type; any value is allowed here."
                                + Spelling.hint(type, new TreeSet<>(TYPES)));
                return;
            }
        }
        // The first type is the one that a descriptor's kind follows from.
        if (types.remove("null")) {
            types.add("null");
        }
        schema.types = List.copyOf(types);
    }

    private void required(SchemaNode schema, Node member) {
        if (member.isSequence()) {
            schema.required =
                    schema.source.strings("required").stream().distinct().toList();
        } else if (member.isTrue() || member.isString()) {
            diagnostics.report(
                    Rule.INVALID_VALUE, member, "In a schema, 'required' is a list of property names; it is ignored.");
        }
    }

    private void bound(SchemaNode schema, Node member) {
        String key = member.key();
        BigDecimal number = Literals.number(member);
        if (number == null) {
            if (!key.startsWith("exclusive") && !member.isNull()) {
                diagnostics.report(Rule.INVALID_VALUE, member, "'" + key + "' must be a number; it is ignored.");
            }
            return;
        }
        String exclusive = key.equals("minimum") ? "exclusiveMinimum" : "exclusiveMaximum";
        boolean flagged = (key.equals("minimum") || key.equals("maximum")) && schema.source.flag(exclusive);
        schema.assertions.put(flagged ? exclusive : key, number);
    }

    private void discriminator(SchemaNode schema, Node member) {
        String property = member.isString() ? member.text() : member.string("propertyName");
        if (property == null) {
            diagnostics.report(Rule.MISSING_FIELD, member, "The discriminator has no 'propertyName'; it is ignored.");
            return;
        }
        Map<String, SchemaNode> mapping = new LinkedHashMap<>();
        for (Node entry : member.members("mapping")) {
            SchemaNode target = mapped(entry);
            if (target != null) {
                mapping.put(entry.key(), target);
            }
        }
        Node fallback = member.get("defaultMapping");
        schema.discriminator = new Discriminator(member, property, mapping, fallback == null ? null : mapped(fallback));
        if (!schema.source.has("oneOf") && !schema.source.has("anyOf")) {
            inheritance.descendantsOf(schema.source).forEach(this::at);
        }
    }

    private @Nullable SchemaNode mapped(Node entry) {
        Node target = description.resolveQuietly(entry);
        if (target == null) {
            diagnostics.report(
                    Rule.UNRESOLVED_MAPPING,
                    entry,
                    "The mapping to '" + entry.text() + "' leads nowhere; it is ignored.");
            return null;
        }
        return at(target);
    }
}
