package dev.stubwright.processor.check;

import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.load.Node;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules among the fields of one object, apart from parameters, operations and security. */
final class ObjectRules {
    private static final Pattern PATCH_VERSION = Pattern.compile("3\\.[0-9]+\\.[0-9]+(-.+)?");
    private static final Pattern COMPONENT_NAME = Pattern.compile("[a-zA-Z0-9._-]+");
    private static final Pattern STATUS = Pattern.compile("default|[1-5][0-9][0-9]");
    private static final Pattern STATUS_RANGE = Pattern.compile("[1-5]XX");
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-fA-F:.]+]|[^{}/ :\\\\]+)(:[0-9]+)?");

    private final Checking checking;

    ObjectRules(Checking checking) {
        this.checking = checking;
    }

    void check(Node node, Part part) {
        switch (part) {
            case OPENAPI -> root(node);
            case LICENSE -> checking.exclusive(node, "identifier", "url");
            case SERVER -> server(node);
            case SERVER_VARIABLE -> serverVariable(node);
            case COMPONENTS -> components(node);
            case RESPONSES -> responses(node);
            case MEDIA_TYPE, ENCODING -> {
                checking.exclusive(node, "example", "examples");
                checking.exclusive(node, "encoding", "prefixEncoding", "itemEncoding");
            }
            case EXAMPLE -> {
                checking.exclusive(node, "value", "externalValue", "dataValue", "serializedValue");
                checking.exclusive(node, "serializedValue", "externalValue");
            }
            case XML -> checking.exclusive(node, "nodeType", "attribute", "wrapped");
            case SCHEMA -> schema(node);
            default -> {}
        }
    }

    private void root(Node root) {
        Node version = root.get("openapi");
        if (version != null
                && version.isString()
                && !PATCH_VERSION.matcher(version.text()).matches()) {
            checking.report(
                    Rule.INVALID_VALUE, version, "The version needs three parts, as in " + checking.version() + ".0.");
        }
        if (checking.atLeast(Version.V3_1) && !root.has("paths") && !root.has("components") && !root.has("webhooks")) {
            checking.report(
                    Rule.MISSING_FIELD, root, "The description needs one of 'paths', 'components' and 'webhooks'.");
        }
        if (!HOST.matcher(root.string("host", "absent")).matches()) {
            checking.report(
                    Rule.INVALID_VALUE,
                    root.get("host"),
                    "The host must be a name or address, with no scheme or path.");
        }
        if (!root.string("basePath", "/").startsWith("/")) {
            checking.report(Rule.INVALID_VALUE, root.get("basePath"), "The base path must start with a slash.");
        }
        if (root.string("$self", "").contains("#")) {
            checking.report(Rule.INVALID_VALUE, root.get("$self"), "'$self' cannot have a fragment.");
        }
        tags(root);
    }

    private void tags(Node root) {
        Map<String, Node> byName = new LinkedHashMap<>();
        for (Node written : checking.items(root, "tags")) {
            Node tag = checking.description().followQuietly(written);
            String name = tag == null ? null : tag.string("name");
            if (tag != null && name != null && byName.putIfAbsent(name, tag) != null) {
                checking.report(Rule.DUPLICATE_TAG, written, "The tag '" + name + "' is declared twice.");
            }
        }
        byName.forEach((name, tag) -> {
            String parent = tag.string("parent");
            if (parent != null && !byName.containsKey(parent)) {
                checking.report(
                        Rule.INVALID_VALUE,
                        tag.get("parent"),
                        "The parent tag '" + parent + "' is not declared." + Spelling.hint(parent, byName.keySet()));
            } else if (isOwnAncestor(name, byName)) {
                checking.report(Rule.INVALID_VALUE, tag.get("parent"), "The tag '" + name + "' is its own ancestor.");
            }
        });
    }

    private static boolean isOwnAncestor(String name, Map<String, Node> tags) {
        Set<String> above = new HashSet<>();
        Node tag = tags.get(name);
        while (tag != null && tag.has("parent") && above.add(tag.string("parent", ""))) {
            tag = tags.get(tag.string("parent", ""));
        }
        return above.contains(name);
    }

    private void server(Node server) {
        List<String> declared =
                checking.members(server, "variables").stream().map(Node::key).toList();
        for (String name : UrlTemplate.variables(server.string("url", ""))) {
            if (!declared.contains(name)) {
                checking.report(
                        Rule.SERVER_VARIABLE,
                        server.get("url"),
                        "The server variable '" + name + "' is not declared." + Spelling.hint(name, declared));
            }
        }
    }

    /** 3.0 only recommends what later versions demand, but a client cannot use such a variable in any. */
    private void serverVariable(Node variable) {
        Node values = variable.get("enum");
        String fallback = variable.string("default");
        if (values != null && values.isSequence() && values.size() == 0) {
            checking.report(
                    Rule.SERVER_VARIABLE, values, "The enum of the server variable '" + variable.key() + "' is empty.");
        } else if (values != null
                && values.isSequence()
                && fallback != null
                && !variable.strings("enum").contains(fallback)) {
            checking.report(
                    Rule.SERVER_VARIABLE,
                    variable.get("default"),
                    "The default '" + fallback + "' of the server variable '" + variable.key()
                            + "' is not in its enum.");
        }
    }

    private void components(Node components) {
        for (Node section : components.children()) {
            for (Node component :
                    section.key().startsWith("x-") ? List.<Node>of() : checking.members(components, section.key())) {
                if (!COMPONENT_NAME.matcher(component.key()).matches()) {
                    checking.report(
                            Rule.INVALID_VALUE,
                            component,
                            "The component name '" + component.key()
                                    + "' may hold only ASCII letters, digits, '.', '-' and '_'.");
                }
            }
        }
    }

    private void responses(Node responses) {
        List<Node> declared = responses.children().stream()
                .filter(response -> !response.key().startsWith("x-"))
                .toList();
        if (declared.isEmpty()) {
            checking.report(Rule.MISSING_FIELD, responses, "The Responses Object needs at least one response.");
        }
        boolean ranges = checking.atLeast(Version.V3_0);
        for (Node response : declared) {
            if (!STATUS.matcher(response.key()).matches()
                    && !(ranges && STATUS_RANGE.matcher(response.key()).matches())) {
                checking.report(
                        Rule.INVALID_VALUE,
                        response,
                        "'" + response.key() + "' is no status code" + (ranges ? ", range such as 4XX" : "")
                                + " or 'default'.");
            }
        }
    }

    private void schema(Node schema) {
        for (String keyword : List.of("allOf", "anyOf", "oneOf", "prefixItems")) {
            notEmpty(schema, keyword);
        }
        Set<String> required = new HashSet<>();
        for (Node name : schema.items("required")) {
            if (name.isString() && !required.add(name.text())) {
                checking.report(Rule.INVALID_VALUE, name, "'" + name.text() + "' is listed twice.");
            }
        }
        Node multipleOf = schema.get("multipleOf");
        BigDecimal divisor = multipleOf == null ? null : multipleOf.number();
        if (divisor != null && divisor.signum() <= 0) {
            checking.report(Rule.INVALID_VALUE, multipleOf, "'multipleOf' must be greater than zero.");
        }
        Node items = schema.get("items");
        if (items != null && items.isSequence() && checking.atLeast(Version.V3_0) && !schema.has("$schema")) {
            checking.report(
                    Rule.INVALID_VALUE,
                    items,
                    "'items' takes one schema; from 3.1 on, 'prefixItems' describes a tuple.");
        }
        if (checking.atLeast(Version.V3_1)) {
            return;
        }
        notEmpty(schema, "required");
        notEmpty(schema, "enum");
        if (checking.version() == Version.V3_0 && "array".equals(schema.string("type"))) {
            checking.require(schema, "An array schema", "items");
        }
        if (schema.flag("readOnly") && schema.flag("writeOnly")) {
            checking.exclusive(schema, "readOnly", "writeOnly");
        }
    }

    private void notEmpty(Node schema, String keyword) {
        Node list = schema.get(keyword);
        if (list != null && list.isSequence() && list.size() == 0) {
            checking.report(Rule.INVALID_VALUE, list, "'" + keyword + "' cannot be empty.");
        }
    }
}
