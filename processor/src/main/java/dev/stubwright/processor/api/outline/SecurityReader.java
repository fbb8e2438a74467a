package dev.stubwright.processor.api.outline;

import static java.util.Objects.requireNonNull;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.processor.api.outline.SecuritySchemeOutline.Flow;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.security.OAuthFlow;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads security schemes, and the requirements that name them. */
final class SecurityReader {
    private static final List<String> FLOWS =
            List.of("clientCredentials", "authorizationCode", "password", "deviceAuthorization", "implicit");

    private final Reading reading;
    private final Node root;
    private final Map<String, Node> declared;
    private final Map<String, SecuritySchemeOutline> schemes = new LinkedHashMap<>();

    SecurityReader(Reading reading, Node root, boolean filtered) {
        this.reading = reading;
        this.root = root;
        Node components = reading.object(root.get("components"));
        this.declared = Reading.byKey(components == null ? List.of() : reading.members(components, "securitySchemes"));
        // Under a filter, a scheme that cannot be reached is an error only once an operation asks for it.
        declared.forEach((name, written) ->
                add(name, reading.object(filtered ? reading.description().followDocumentation(written) : written)));
    }

    List<SecuritySchemeOutline> schemes() {
        return List.copyOf(schemes.values());
    }

    /** Leaves out a scheme that lacks what its type needs; swagger-parser has said what that is. */
    private void add(String name, @Nullable Node node) {
        SecurityScheme model = node == null ? null : reading.models().securityScheme(node);
        if (node == null || model == null || model.getType() == null) {
            return;
        }
        boolean apiKey = model.getType() == SecurityScheme.Type.APIKEY;
        boolean http = model.getType() == SecurityScheme.Type.HTTP;
        if ((apiKey && (model.getIn() == null || model.getName() == null)) || (http && model.getScheme() == null)) {
            return;
        }
        schemes.put(
                name,
                new SecuritySchemeOutline(
                        node,
                        name,
                        model.getType().toString(),
                        Reading.orEmpty(model.getDescription()),
                        node.string("x-java-name"),
                        http ? model.getScheme() : null,
                        apiKey ? Location.valueOf(model.getIn().name()) : null,
                        apiKey ? model.getName() : null,
                        flows(node),
                        model.getOpenIdConnectUrl()));
    }

    private List<Flow> flows(Node scheme) {
        List<Flow> flows = new ArrayList<>();
        for (Node written : reading.members(scheme, "flows")) {
            String name = written.key();
            Node node = FLOWS.contains(name) ? reading.object(written) : null;
            if (node != null) {
                OAuthFlow model = reading.models().flow(name, node);
                flows.add(new Flow(
                        name,
                        model.getTokenUrl(),
                        model.getRefreshUrl(),
                        node.string("authorizationUrl"),
                        node.string("deviceAuthorizationUrl")));
            } else if (!FLOWS.contains(name) && !name.startsWith("x-")) {
                reading.report(
                        Rule.UNKNOWN_FIELD,
                        written,
                        "'" + name + "' is no OAuth flow and is ignored." + Spelling.hint(name, FLOWS));
            }
        }
        flows.sort(Comparator.comparingInt(flow -> FLOWS.indexOf(flow.name())));
        return List.copyOf(flows);
    }

    /** Whether an operation's requirements, or else the root's, are stated to be none. */
    boolean isOpen(Node operation) {
        Node own = operation.get("security");
        Node stated = own == null || own.isNull() ? root.get("security") : own;
        return stated != null && stated.isSequence() && stated.size() == 0;
    }

    /** An operation's own requirements, else the root's. Names that are no usable scheme are left out. */
    List<Map<String, List<String>>> requirements(Node operation) {
        Node own = operation.get("security");
        List<Map<String, List<String>>> alternatives = new ArrayList<>();
        for (Node written : reading.items(own == null || own.isNull() ? root : operation, "security")) {
            Node node = reading.object(written);
            if (node == null) {
                continue;
            }
            Map<String, List<String>> alternative = new LinkedHashMap<>();
            reading.models().securityRequirement(node).forEach((name, scopes) -> {
                String scheme = schemeNamed(requireNonNull(node.get(name)));
                if (scheme != null) {
                    alternative.put(scheme, List.copyOf(scopes));
                }
            });
            if (!alternative.isEmpty() || node.size() == 0) {
                alternatives.add(Collections.unmodifiableMap(alternative));
            }
        }
        return List.copyOf(alternatives);
    }

    private @Nullable String schemeNamed(Node use) {
        String name = use.key();
        if (schemes.containsKey(name)) {
            return name;
        }
        if (declared.containsKey(name)) {
            reading.description().follow(declared.get(name));
            return null;
        }
        Node target = reading.description().securitySchemeAt(use);
        if (target == null) {
            reading.report(
                    Rule.UNKNOWN_SECURITY_SCHEME,
                    use,
                    "The security scheme '" + name + "' is not declared." + Spelling.hint(name, declared.keySet()));
            return null;
        }
        for (SecuritySchemeOutline scheme : schemes.values()) {
            if (scheme.node().equals(target)) {
                return scheme.name();
            }
        }
        String component = reading.description().componentName(target);
        String unique = component == null || declared.containsKey(component) || schemes.containsKey(component)
                ? name
                : component;
        add(unique, target);
        return schemes.containsKey(unique) ? unique : null;
    }
}
