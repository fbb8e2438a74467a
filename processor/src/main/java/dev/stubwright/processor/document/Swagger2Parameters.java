package dev.stubwright.processor.document;

import dev.stubwright.internal.format.Style;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Node.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Upgrades Swagger 2.0's parameters and headers: types become schemas, and some parameters become a body. */
final class Swagger2Parameters {
    private static final String URL_ENCODED = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data";
    private static final Set<String> SCHEMA_FIELDS = Set.of(
            "type",
            "format",
            "items",
            "default",
            "maximum",
            "exclusiveMaximum",
            "minimum",
            "exclusiveMinimum",
            "maxLength",
            "minLength",
            "pattern",
            "maxItems",
            "minItems",
            "uniqueItems",
            "enum",
            "multipleOf");
    private static final Map<String, String> DELIMITERS = Map.of("csv", ",", "ssv", " ", "tsv", "\t", "pipes", "|");
    private static final Map<String, Style> STYLES =
            Map.of("ssv", Style.SPACE_DELIMITED, "tsv", Style.TAB_DELIMITED, "pipes", Style.PIPE_DELIMITED);

    private final LoadedDescription description;
    private final Diagnostics diagnostics;

    /** A shared parameter keeps one schema node, so that it gets one Java type. */
    private final Map<Node, Node> schemas = new HashMap<>();

    Swagger2Parameters(LoadedDescription description, Diagnostics diagnostics) {
        this.description = description;
        this.diagnostics = diagnostics;
    }

    /** The upgraded {@code parameters} of a path item or operation, less those that make a body. */
    @Nullable
    Node outsideBody(Node holder) {
        Node list = description.follow(holder.get("parameters"));
        if (list == null || !list.isSequence()) {
            return list == null ? null : NodeViews.renamed(list, "parameters");
        }
        Node view = list.standIn("parameters", Kind.SEQUENCE, "");
        for (Node written : list.children()) {
            Node parameter = description.follow(written);
            if (parameter != null && !isIn(parameter, "body") && !isIn(parameter, "formData")) {
                view.share(upgrade(written, parameter, isIn(parameter, "query")));
            }
        }
        return view;
    }

    @Nullable
    Node header(Node written) {
        Node header = description.follow(written);
        return header == null ? null : upgrade(written, header, false);
    }

    private static boolean isIn(Node parameter, String location) {
        return location.equalsIgnoreCase(parameter.string("in"));
    }

    private Node upgrade(Node written, Node parameter, boolean inQuery) {
        if (!parameter.isMapping()) {
            return NodeViews.renamed(parameter, written.key());
        }
        Node view =
                NodeViews.mapping(parameter, written.key(), NodeViews.componentName(description, written, parameter));
        for (Node member : parameter.children()) {
            view.share(SCHEMA_FIELDS.contains(member.key()) || member.key().equals("collectionFormat") ? null : member);
        }
        if (!parameter.has("schema") && parameter.keys().stream().anyMatch(SCHEMA_FIELDS::contains)) {
            view.share(schemas.computeIfAbsent(parameter, key -> schema(parameter, "schema", false)));
        }
        if (isArray(parameter)) {
            addStyle(view, parameter, inQuery);
        }
        return view;
    }

    private static Node schema(Node parameter, String key, boolean formField) {
        Node own = parameter.get("schema");
        if (own != null) {
            return NodeViews.renamed(own, key);
        }
        Node schema = NodeViews.mapping(parameter, key, formField ? parameter.get("description") : null);
        for (Node member : parameter.children()) {
            boolean extension =
                    member.key().startsWith("x-") && (formField || !member.key().equals("x-java-name"));
            schema.share(extension || SCHEMA_FIELDS.contains(member.key()) ? member : null);
        }
        return schema;
    }

    private boolean isArray(Node parameter) {
        Node typed = parameter.has("schema") ? description.followQuietly(parameter.get("schema")) : parameter;
        return typed != null && (typed.has("type") ? "array".equals(typed.string("type")) : typed.has("items"));
    }

    private void addStyle(Node view, Node array, boolean named) {
        String format = collectionFormat(array, named);
        view.share(NodeViews.string(
                array, "style", STYLES.getOrDefault(format, named ? Style.FORM : Style.SIMPLE).spelling));
        view.share(NodeViews.bool(array, "explode", format.equals("multi")));
        StringBuilder nested = new StringBuilder();
        Set<Node> seen = new HashSet<>();
        Node items = description.followQuietly(array.get("items"));
        while (items != null && isArray(items) && seen.add(items)) {
            nested.append(DELIMITERS.get(collectionFormat(items, false)));
            items = description.followQuietly(items.get("items"));
        }
        view.share(NodeViews.string(array, NodeViews.NESTED_DELIMITERS, nested.toString()));
    }

    private String collectionFormat(Node array, boolean multiAllowed) {
        String format = array.string("collectionFormat", "csv");
        if (DELIMITERS.containsKey(format) || (multiAllowed && format.equals("multi"))) {
            return format;
        }
        diagnostics.report(
                Rule.INVALID_VALUE,
                array.get("collectionFormat"),
                "The collectionFormat '" + format + "' cannot stand here; csv is used.");
        return "csv";
    }

    /** The {@code requestBody} that an operation's own and inherited parameters make, if they make one. */
    @Nullable
    Node body(Node item, Node operation, List<String> consumes) {
        Node body = null;
        Map<String, Node> fields = new LinkedHashMap<>();
        for (Node holder : List.of(item, operation)) {
            Node list = description.follow(holder.get("parameters"));
            int bodies = 0;
            for (Node written : list != null && list.isSequence() ? list.children() : List.<Node>of()) {
                Node parameter = description.follow(written);
                if (parameter != null && isIn(parameter, "body")) {
                    if (++bodies > 1) {
                        diagnostics.report(
                                Rule.DUPLICATE_PARAMETER,
                                written,
                                "There is a second body parameter; the last one wins.");
                    }
                    body = plainBody(written, parameter, consumes);
                } else if (parameter != null && isIn(parameter, "formData")) {
                    addField(fields, parameter);
                }
            }
        }
        if (body != null && !fields.isEmpty()) {
            diagnostics.report(
                    Rule.CONFLICTING_FIELDS,
                    body,
                    "An operation cannot have both body and formData parameters; the form is used.");
        }
        return fields.isEmpty() ? body : form(fields, consumes);
    }

    private void addField(Map<String, Node> fields, Node parameter) {
        String name = parameter.string("name");
        if (name == null) {
            diagnostics.report(Rule.MISSING_FIELD, parameter, "The formData parameter has no 'name'; it is left out.");
        } else {
            fields.put(name, parameter);
        }
    }

    private Node plainBody(Node written, Node parameter, List<String> consumes) {
        if (!parameter.has("schema")) {
            diagnostics.report(Rule.MISSING_FIELD, parameter, "The body parameter has no 'schema'.");
        }
        Node schema = parameter.has("schema")
                ? parameter.get("schema")
                : schemas.computeIfAbsent(parameter, key -> schema(parameter, "schema", false));
        Node content = NodeViews.mapping(parameter, "content");
        for (String type : consumes.isEmpty() ? List.of("application/json") : consumes) {
            content.share(NodeViews.mapping(parameter, type, schema));
        }
        return NodeViews.mapping(
                parameter,
                "requestBody",
                parameter.get("description"),
                parameter.get("required"),
                content,
                NodeViews.componentName(description, written, parameter));
    }

    private Node form(Map<String, Node> fields, List<String> consumes) {
        Node at = fields.values().iterator().next();
        Node properties = NodeViews.mapping(at, "properties");
        Node required = at.standIn("required", Kind.SEQUENCE, "");
        Node encodings = NodeViews.mapping(at, "encoding");
        fields.forEach((name, field) -> {
            properties.share(schema(field, name, true));
            required.share(field.flag("required") ? NodeViews.string(field, "", name) : null);
            // One field an item is what a form does unasked, and the only way to send files.
            if (isArray(field) && !isFile(field) && !"multi".equals(field.string("collectionFormat"))) {
                Node encoding = NodeViews.mapping(field, name);
                addStyle(encoding, field, true);
                encodings.share(encoding);
            }
        });
        Node schema = NodeViews.mapping(at, "schema", NodeViews.string(at, "type", "object"), properties, required);
        boolean files = fields.values().stream().anyMatch(Swagger2Parameters::isFile);
        List<String> types = consumes.stream()
                .filter(type -> startsWith(type, MULTIPART) || (!files && startsWith(type, URL_ENCODED)))
                .toList();
        Node content = NodeViews.mapping(at, "content");
        for (String type : types.isEmpty() ? List.of(files ? MULTIPART : URL_ENCODED) : types) {
            content.share(NodeViews.mapping(at, type, schema, encodings));
        }
        return NodeViews.mapping(at, "requestBody", NodeViews.bool(at, "required", required.size() > 0), content);
    }

    private static boolean isFile(Node field) {
        Node items = field.get("items");
        return "file".equals(field.string("type")) || (items != null && isFile(items));
    }

    private static boolean startsWith(String mediaType, String prefix) {
        return mediaType.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
