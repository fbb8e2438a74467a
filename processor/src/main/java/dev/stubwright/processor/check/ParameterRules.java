package dev.stubwright.processor.check;

import static java.util.Objects.requireNonNull;

import dev.stubwright.description.Parameter;
import dev.stubwright.internal.format.Style;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.load.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules for a parameter or header, and for those that an operation has together. */
final class ParameterRules {
    /** A field name or method of RFC 9110. */
    static final Pattern TOKEN = Pattern.compile("[0-9A-Za-z!#$%&'*+.^_`|~-]+");

    private static final Map<String, Parameter.Location> STYLED = Map.of(
            "path",
            Parameter.Location.PATH,
            "query",
            Parameter.Location.QUERY,
            "header",
            Parameter.Location.HEADER,
            "cookie",
            Parameter.Location.COOKIE);

    private final Checking checking;

    ParameterRules(Checking checking) {
        this.checking = checking;
    }

    void check(Node node, Part part) {
        switch (part) {
            case PARAMETER -> parameter(node);
            case HEADER -> value(node, "header");
            case ITEMS -> simpleType(node, "An Items Object");
            case RESPONSE, ENCODING ->
                checking.members(node, "headers").forEach(header -> headerName(header.key(), header));
            case PATH_ITEM, OPERATION -> repeats(node);
            default -> {}
        }
    }

    private void parameter(Node parameter) {
        String location = parameter.string("in", "");
        String name = parameter.string("name");
        if (location.equals("path")) {
            if (!parameter.flag("required")) {
                checking.report(
                        parameter.has("required") ? Rule.INVALID_VALUE : Rule.MISSING_FIELD,
                        parameter,
                        "A path parameter needs 'required: true'.");
            }
            if (name != null && (name.contains("{") || name.contains("}"))) {
                checking.report(
                        Rule.INVALID_VALUE, parameter.get("name"), "The name of a path parameter cannot hold braces.");
            }
        } else if (location.equals("header") && name != null) {
            headerName(name, parameter.get("name"));
        }
        if (!location.equals("query") && !location.equals("formData")) {
            checking.forbid(parameter, "A parameter in '" + location + "'", "allowEmptyValue");
        }
        value(parameter, location);
    }

    private void headerName(String name, @Nullable Node place) {
        if (!TOKEN.matcher(name).matches()) {
            checking.report(Rule.INVALID_VALUE, place, "'" + name + "' is no HTTP header name.");
        }
    }

    private void value(Node node, String location) {
        if (checking.version() == Version.V2_0) {
            swaggerValue(node, location);
            return;
        }
        checking.exclusive(node, "example", "examples");
        checking.exclusive(node, "content", "schema", "style", "explode", "allowReserved");
        if (location.equals("querystring")) {
            checking.require(node, "A querystring parameter", "content");
        } else if (!node.has("schema") && !node.has("content")) {
            checking.report(Rule.MISSING_FIELD, node, "There is neither 'schema' nor 'content'.");
        }
        Node content = checking.merged(node.get("content"));
        if (content != null && content.isMapping() && content.size() != 1) {
            checking.report(
                    Rule.INVALID_VALUE, node.get("content"), "'content' must hold exactly one media type here.");
        }
        boolean latest = checking.atLeast(Version.V3_2);
        Parameter.Location styled = STYLED.get(location);
        List<String> styles = styled == null
                ? null
                : Style.allowedIn(styled).stream()
                        .filter(allowed -> latest || allowed != Style.COOKIE)
                        .map(allowed -> allowed.spelling)
                        .toList();
        String style = node.string("style");
        if (styles != null && style != null && !styles.contains(style)) {
            checking.report(
                    Rule.INVALID_VALUE,
                    node.get("style"),
                    "The style '" + style + "' cannot stand in a " + location + "; expected "
                            + StructureRules.oneOf(styles) + ".");
        }
        // 3.0 ignores the field where it does not apply, and later versions refuse it.
        boolean encoded = location.equals("query")
                || (latest
                        && (location.equals("path")
                                || (location.equals("cookie") && !Style.COOKIE.spelling.equals(style))));
        if (!encoded && checking.atLeast(Version.V3_1) && node.has("in")) {
            checking.forbid(
                    node,
                    "A " + location + " parameter" + (style == null ? "" : " of style '" + style + "'"),
                    "allowReserved");
        }
    }

    private void swaggerValue(Node node, String location) {
        if (location.equals("body")) {
            checking.require(node, "A body parameter", "schema");
            checking.forbid(node, "A body parameter", "type", "format", "items", "collectionFormat", "default", "enum");
            return;
        }
        simpleType(node, node.has("in") ? "A " + location + " parameter" : "A Header Object");
        if (!node.has("in")) {
            return;
        }
        checking.forbid(node, "A " + location + " parameter", "schema");
        if ("file".equals(node.string("type")) && !location.equals("formData")) {
            checking.report(Rule.INVALID_VALUE, node.get("type"), "Only a formData parameter can be a file.");
        }
        if ("multi".equals(node.string("collectionFormat"))
                && !location.equals("formData")
                && !location.equals("query")) {
            checking.report(
                    Rule.INVALID_VALUE,
                    node.get("collectionFormat"),
                    "Only a query or formData parameter can be 'multi'.");
        }
    }

    private void simpleType(Node node, String subject) {
        checking.require(node, subject, "type");
        if ("array".equals(node.string("type"))) {
            checking.require(node, "An array", "items");
        }
    }

    private void repeats(Node holder) {
        Set<String> seen = new HashSet<>();
        for (Node written : checking.items(holder, "parameters")) {
            Node parameter = checking.description().followQuietly(written);
            if (parameter != null && parameter.has("name") && !seen.add(identity(parameter))) {
                checking.report(
                        Rule.DUPLICATE_PARAMETER,
                        written,
                        "The parameter '" + parameter.string("name") + "' is repeated.");
            }
        }
    }

    private static String identity(Node parameter) {
        String location = parameter.string("in", "");
        String name = parameter.string("name", "");
        return location + ":" + (location.equals("header") ? name.toLowerCase(Locale.ROOT) : name);
    }

    /** The parameters that hold for the last of these, each as written: a later one overrides an earlier one. */
    Map<Node, Node> effective(Node... holders) {
        Map<String, Node> written = new LinkedHashMap<>();
        for (Node holder : holders) {
            for (Node item : checking.items(holder, "parameters")) {
                Node parameter = checking.description().followQuietly(item);
                if (parameter != null) {
                    written.put(identity(parameter), item);
                }
            }
        }
        Map<Node, Node> parameters = new LinkedHashMap<>();
        written.values()
                .forEach(item -> parameters.put(
                        item, requireNonNull(checking.description().followQuietly(item))));
        return parameters;
    }

    /** A body or a query string is one value, so it stands alone in its part of the request. */
    void checkTogether(Map<Node, Node> parameters) {
        alone(parameters, "body", "formData");
        alone(parameters, "querystring", "query");
    }

    private void alone(Map<Node, Node> parameters, String whole, String piece) {
        List<Node> wholes = parameters.keySet().stream()
                .filter(item -> isIn(parameters.get(item), whole))
                .toList();
        if (wholes.size() > 1) {
            checking.report(Rule.DUPLICATE_PARAMETER, wholes.get(1), "There can be only one " + whole + " parameter.");
        }
        if (!wholes.isEmpty() && parameters.values().stream().anyMatch(parameter -> isIn(parameter, piece))) {
            checking.report(
                    Rule.CONFLICTING_FIELDS,
                    wholes.get(0),
                    "A " + whole + " parameter cannot stand beside " + piece + " parameters.");
        }
    }

    static boolean isIn(@Nullable Node parameter, String location) {
        return parameter != null && location.equals(parameter.string("in"));
    }
}
