package dev.stubwright.processor.api.outline;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.Swagger2;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads operations with their bodies, responses and callbacks. */
final class OperationReader {
    private static final Pattern STATUS = Pattern.compile("[1-9][0-9][0-9]|[1-5]XX|default");
    private static final int MAX_CALLBACK_DEPTH = 10;

    private final Reading reading;
    private final @Nullable Swagger2 swagger2;
    private final ServerReader servers;
    private final SecurityReader security;
    private final LinkReader links;
    private final ParameterReader parameters;
    private final ContentReader content;
    private final Map<Node, List<OperationOutline>> callbacks = new HashMap<>();
    private int callbackDepth;

    OperationReader(
            Reading reading,
            @Nullable Swagger2 swagger2,
            ServerReader servers,
            SecurityReader security,
            LinkReader links) {
        this.reading = reading;
        this.swagger2 = swagger2;
        this.servers = servers;
        this.security = security;
        this.links = links;
        this.parameters = new ParameterReader(reading);
        this.content = new ContentReader(reading, parameters);
    }

    /** Reads an operation; {@code templated} is false where its path is a webhook's name or a callback's URL. */
    OperationOutline read(Endpoint endpoint, boolean templated) {
        Node item = swagger2 == null ? endpoint.item() : swagger2.pathItem(endpoint.item());
        Node node = swagger2 == null ? endpoint.operation() : swagger2.operation(endpoint.item(), endpoint.operation());
        Operation model = reading.models().operation(node);
        List<ServerOutline> own = servers.under(node);
        Map<String, ParameterOutline> merged = new LinkedHashMap<>();
        addParameters(item, true, merged);
        addParameters(node, false, merged);
        if (templated) {
            matchTemplate(endpoint, merged);
        }
        return new OperationOutline(
                node,
                endpoint.id(),
                endpoint.method(),
                endpoint.path(),
                endpoint.tags(),
                model.getSummary() != null
                        ? model.getSummary()
                        : reading.description().prose(item, "summary"),
                model.getDescription() != null
                        ? model.getDescription()
                        : reading.description().prose(item, "description"),
                Reading.isTrue(model.getDeprecated()),
                node.string("x-java-name"),
                own.isEmpty() ? servers.under(item) : own,
                security.requirements(node),
                security.isOpen(node),
                List.copyOf(merged.values()),
                body(node.get("requestBody")),
                responses(node),
                callbacks(node));
    }

    private void addParameters(Node holder, boolean onPathItem, Map<String, ParameterOutline> merged) {
        Set<String> own = new HashSet<>();
        for (Node written : reading.items(holder, "parameters")) {
            ParameterOutline parameter = parameters.parameter(written, onPathItem, content);
            if (parameter != null) {
                String key = identity(parameter.location(), parameter.name());
                if (!own.add(key)) {
                    reading.report(
                            Rule.DUPLICATE_PARAMETER,
                            written,
                            "The parameter '" + parameter.name() + "' is repeated; the last one wins.");
                }
                merged.put(key, parameter);
            }
        }
    }

    private static String identity(Location location, String name) {
        return location.name() + ":" + (location == Location.HEADER ? name.toLowerCase(Locale.ROOT) : name);
    }

    private void matchTemplate(Endpoint endpoint, Map<String, ParameterOutline> merged) {
        Set<String> variables = UrlTemplate.variables(endpoint.path());
        Set<String> marked = new HashSet<>();
        for (String variable : variables) {
            // A variable that takes the rest of the path has a mark, which its parameter's name lacks.
            String plain = UrlTemplate.plainName(variable);
            if (!variables.contains(plain) && merged.remove(identity(Location.PATH, plain)) != null) {
                marked.add(variable);
            }
        }
        for (ParameterOutline parameter : List.copyOf(merged.values())) {
            if (parameter.location() == Location.PATH && !variables.contains(parameter.name())) {
                reading.report(
                        Rule.UNUSED_PATH_PARAMETER,
                        parameter.node(),
                        "The path " + endpoint.path() + " has no variable '" + parameter.name()
                                + "'; the parameter is left out." + Spelling.hint(parameter.name(), variables));
                merged.remove(identity(Location.PATH, parameter.name()));
            }
        }
        for (String variable : variables) {
            if (!merged.containsKey(identity(Location.PATH, variable))) {
                if (!marked.contains(variable)) {
                    reading.report(
                            Rule.UNDECLARED_PATH_VARIABLE,
                            endpoint.pathNode(),
                            "The path variable '" + variable + "' has no parameter; it is taken as a required string.");
                }
                merged.put(
                        identity(Location.PATH, variable), ParameterReader.pathVariable(endpoint.pathNode(), variable));
            }
        }
    }

    private @Nullable BodyOutline body(@Nullable Node written) {
        Node node = reading.object(written);
        if (written == null || node == null) {
            return null;
        }
        RequestBody model = reading.models().body(node);
        List<ContentOutline> types = content.under(node, true);
        if (types.isEmpty()) {
            reading.report(
                    Rule.MISSING_FIELD, node, "The request body has no media type in 'content'; it is left out.");
            return null;
        }
        return new BodyOutline(
                node,
                reading.describe(written, model.getDescription()),
                Reading.isTrue(model.getRequired()),
                types,
                reading.component(written, node));
    }

    private List<ResponseOutline> responses(Node operation) {
        Map<String, ResponseOutline> responses = new LinkedHashMap<>();
        for (Node written : reading.members(operation, "responses")) {
            String key = written.key();
            String status = key.equalsIgnoreCase("default") ? "default" : key.toUpperCase(Locale.ROOT);
            if (STATUS.matcher(status).matches()) {
                Node node = reading.objectOrEmpty(written);
                if (node != null && responses.put(status, response(status, written, node)) != null) {
                    reading.report(
                            Rule.DUPLICATE_KEY, written, "The response " + status + " is repeated; the last one wins.");
                }
            } else if (!key.startsWith("x-")) {
                reading.report(
                        Rule.INVALID_VALUE,
                        written,
                        "'" + key + "' is no status, range or 'default'; the response is left out.");
            }
        }
        return List.copyOf(responses.values());
    }

    private ResponseOutline response(String status, Node written, Node node) {
        return new ResponseOutline(
                node,
                status,
                reading.describe(written, reading.models().response(node).getDescription()),
                parameters.headers(node, content),
                content.under(node, true),
                links.under(node),
                reading.component(written, node));
    }

    private Map<String, List<OperationOutline>> callbacks(Node operation) {
        Map<String, List<OperationOutline>> byName = new LinkedHashMap<>();
        for (Node written : reading.members(operation, "callbacks")) {
            Node callback = reading.object(written);
            if (callback != null && callbackDepth >= MAX_CALLBACK_DEPTH) {
                reading.report(
                        Rule.LIMIT_EXCEEDED,
                        written,
                        "Callbacks are nested more than " + MAX_CALLBACK_DEPTH + " deep.");
            } else if (callback != null) {
                byName.put(written.key(), callback(callback));
            }
        }
        return Collections.unmodifiableMap(byName);
    }

    /** Where a callback leads back to itself, the inner use is empty: its operations are there at the outer one. */
    private List<OperationOutline> callback(Node callback) {
        List<OperationOutline> operations = callbacks.putIfAbsent(callback, List.of());
        if (operations == null) {
            List<Node> urls = callback.children().stream()
                    .filter(url -> !url.key().startsWith("x-"))
                    .toList();
            callbackDepth++;
            operations = Endpoint.under(urls, true, reading).stream()
                    .map(endpoint -> read(endpoint, false))
                    .toList();
            callbackDepth--;
            callbacks.put(callback, operations);
        }
        return operations;
    }
}
