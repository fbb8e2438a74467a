package dev.stubwright.processor.document;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Node.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows a Swagger 2.0 description in the shape of 3.x. The written tree is left alone, so every reference into it
 * still resolves; the views are stand-ins that share its nodes and positions. Schema Objects are not touched. Each
 * part is upgraded when asked for, since that follows its references.
 */
public final class Swagger2 {
    private static final Set<String> REPLACED_IN_ROOT = Set.of(
            "swagger",
            "host",
            "basePath",
            "schemes",
            "consumes",
            "produces",
            "definitions",
            "parameters",
            "responses",
            "securityDefinitions");
    private static final Set<String> REPLACED_IN_OPERATION =
            Set.of("schemes", "consumes", "produces", "parameters", "responses");
    private static final Map<String, String> FLOWS =
            Map.of("application", "clientCredentials", "accessCode", "authorizationCode");

    private final LoadedDescription description;
    private final Node root;
    private final Swagger2Parameters parameters;

    public Swagger2(LoadedDescription description, Diagnostics diagnostics) {
        this.description = description;
        this.root = description.root();
        this.parameters = new Swagger2Parameters(description, diagnostics);
    }

    /** The root with {@code servers} and {@code components/securitySchemes}; its paths are as written. */
    public Node root() {
        Node view = NodeViews.without(root, root.key(), REPLACED_IN_ROOT);
        view.share(servers(root));
        Node definitions = description.follow(root.get("securityDefinitions"));
        if (definitions != null) {
            Node schemes = NodeViews.mapping(definitions, "securitySchemes");
            for (Node written : definitions.children()) {
                Node scheme = description.follow(written);
                schemes.share(scheme == null ? null : securityScheme(written.key(), scheme));
            }
            view.share(NodeViews.mapping(definitions, "components", schemes));
        }
        return view;
    }

    /** Those of {@code host}, and then those of Azure's template for it. */
    private @Nullable Node servers(Node holder) {
        String host = root.string("host", "").replaceFirst("^[a-zA-Z]+://", "").replaceFirst("/+$", "");
        Node templated = root.get("x-ms-parameterized-host");
        String template = templated == null ? "" : templated.string("hostTemplate", "");
        Node at = !host.isEmpty() ? root.get("host") : !template.isEmpty() ? templated : root.get("basePath");
        if (at == null) {
            return null;
        }
        String basePath = root.string("basePath", "");
        String path = basePath.isEmpty() || basePath.startsWith("/") ? basePath : "/" + basePath;
        String suffix = path.equals("/") ? "" : path;
        Node servers = at.standIn("servers", Kind.SEQUENCE, "");
        List<String> urls = !host.isEmpty()
                ? withSchemes(holder, host + suffix)
                : template.isEmpty() ? List.of(path.isEmpty() ? "/" : path) : List.of();
        urls.forEach(url -> servers.share(NodeViews.mapping(at, "", NodeViews.string(at, "url", url))));
        if (templated != null && !template.isEmpty()) {
            boolean whole = (templated.has("useSchemePrefix") && !templated.flag("useSchemePrefix"))
                    || template.contains("://");
            for (String url : whole ? List.of(template + suffix) : withSchemes(holder, template + suffix)) {
                servers.share(NodeViews.mapping(at, "", NodeViews.string(at, "url", url), hostVariables(templated)));
            }
        }
        return servers;
    }

    /** One URL for each scheme, https first. With no scheme, the URL leaves it to the caller. */
    private static List<String> withSchemes(Node holder, String address) {
        List<String> urls = holder.strings("schemes").stream()
                .map(scheme -> scheme.toLowerCase(Locale.ROOT))
                .sorted(Comparator.comparing(scheme -> !scheme.equals("https")))
                .distinct()
                .map(scheme -> scheme + "://" + address)
                .toList();
        return urls.isEmpty() ? List.of("//" + address) : urls;
    }

    private Node hostVariables(Node templated) {
        Node variables = NodeViews.mapping(templated, "variables");
        for (Node written : templated.items("parameters")) {
            Node parameter = description.followDocumentation(written);
            if (parameter != null && parameter.has("name")) {
                Node fallback =
                        parameter.has("default") ? parameter.get("default") : parameter.get("x-ms-client-default");
                variables.share(NodeViews.mapping(
                        parameter,
                        parameter.string("name", ""),
                        parameter.get("description"),
                        parameter.get("enum"),
                        fallback == null ? null : NodeViews.renamed(fallback, "default")));
            }
        }
        return variables;
    }

    private static Node securityScheme(String name, Node scheme) {
        Node view = NodeViews.without(scheme, name, Set.of("flow", "authorizationUrl", "tokenUrl", "scopes"));
        String type = scheme.string("type", "");
        if (type.equalsIgnoreCase("basic")) {
            view.share(NodeViews.string(scheme, "type", "http"));
            view.share(NodeViews.string(scheme, "scheme", "basic"));
        } else if (type.equalsIgnoreCase("oauth2")) {
            String flow = scheme.string("flow", "");
            Node details =
                    NodeViews.mapping(scheme, FLOWS.getOrDefault(flow, flow), NodeViews.mapping(scheme, "scopes"));
            Stream.of("authorizationUrl", "tokenUrl", "scopes").forEach(key -> details.share(scheme.get(key)));
            view.share(NodeViews.mapping(scheme, "flows", flow.isEmpty() ? null : details));
        }
        return view;
    }

    /** A path item whose parameters are upgraded; those that make a body move to its operations. */
    public Node pathItem(Node item) {
        Node view = NodeViews.without(item, item.key(), Set.of("parameters"));
        view.share(parameters.outsideBody(item));
        return view;
    }

    /** An operation of a path item as written, with {@code requestBody}, {@code content} and {@code servers}. */
    public Node operation(Node item, Node operation) {
        Node view = NodeViews.without(operation, operation.key(), REPLACED_IN_OPERATION);
        if (!operation.strings("schemes").isEmpty()) {
            view.share(servers(operation));
        }
        view.share(parameters.outsideBody(operation));
        view.share(parameters.body(item, operation, mediaTypes(operation, "consumes")));
        Node responses = description.follow(operation.get("responses"));
        if (responses != null) {
            Node all = NodeViews.without(responses, "responses", Set.copyOf(responses.keys()));
            for (Node written : responses.children()) {
                Node response = written.key().startsWith("x-") ? null : description.follow(written);
                all.share(response == null ? null : response(written, response, mediaTypes(operation, "produces")));
            }
            view.share(all);
        }
        return view;
    }

    private List<String> mediaTypes(Node operation, String field) {
        Node holder = operation.has(field) ? operation : root;
        String lone = holder.string(field);
        return (lone == null ? holder.strings(field) : List.of(lone))
                .stream().filter(type -> !type.isBlank()).toList();
    }

    private Node response(Node written, Node response, List<String> produces) {
        Node view = NodeViews.without(response, written.key(), Set.of("schema", "examples", "headers"));
        if (!response.isMapping()) {
            return view;
        }
        view.share(NodeViews.componentName(description, written, response));
        Node headers = description.follow(response.get("headers"));
        if (headers != null) {
            Node all = NodeViews.without(headers, "headers", Set.copyOf(headers.keys()));
            headers.children().forEach(header -> all.share(parameters.header(header)));
            view.share(all);
        }
        Node schema = response.get("schema");
        if (schema != null && !schema.isNull()) {
            Node target = description.followQuietly(schema);
            boolean file = target != null && "file".equals(target.string("type"));
            List<String> types = produces.isEmpty() ? List.of(file ? "*/*" : "application/json") : produces;
            Node examples = description.followDocumentation(response.get("examples"));
            Node content = NodeViews.mapping(schema, "content");
            for (String type : types) {
                Node example = examples == null ? null : examples.get(type);
                content.share(NodeViews.mapping(
                        schema, type, schema, example == null ? null : NodeViews.renamed(example, "example")));
            }
            view.share(content);
        }
        return view;
    }
}
