package dev.stubwright.processor.check;

import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.load.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules for security schemes, and for the requirements that name them. */
final class SecurityRules {
    private final Checking checking;
    private final Map<String, Node> declared = new LinkedHashMap<>();

    SecurityRules(Checking checking) {
        this.checking = checking;
        Node root = checking.description().root();
        List<Node> schemes = checking.version() == Version.V2_0
                ? checking.members(root, "securityDefinitions")
                : checking.members(checking.merged(root.get("components")), "securitySchemes");
        schemes.forEach(scheme -> declared.put(scheme.key(), scheme));
    }

    void check(Node node, Part part) {
        switch (part) {
            case SECURITY_SCHEME -> scheme(node);
            case OAUTH_FLOW -> flow(node, node.key());
            case SECURITY_REQUIREMENT -> node.children().forEach(this::requirement);
            default -> {}
        }
    }

    private void scheme(Node scheme) {
        String type = scheme.string("type", "");
        String subject = "A security scheme of type '" + type + "'";
        switch (type) {
            case "apiKey" -> checking.require(scheme, subject, "name", "in");
            case "http" -> checking.require(scheme, subject, "scheme");
            case "openIdConnect" -> checking.require(scheme, subject, "openIdConnectUrl");
            case "oauth2" -> {
                checking.require(scheme, subject, checking.version() == Version.V2_0 ? "flow" : "flows");
                flow(scheme, scheme.string("flow", ""));
            }
            default -> {}
        }
    }

    private void flow(Node flow, String name) {
        String subject = "The flow '" + name + "'";
        switch (name) {
            case "implicit" -> checking.require(flow, subject, "authorizationUrl");
            case "password", "clientCredentials", "application" -> checking.require(flow, subject, "tokenUrl");
            case "authorizationCode", "accessCode" -> checking.require(flow, subject, "authorizationUrl", "tokenUrl");
            case "deviceAuthorization" -> checking.require(flow, subject, "deviceAuthorizationUrl", "tokenUrl");
            default -> {}
        }
    }

    private void requirement(Node use) {
        String name = use.key();
        if (!declared.containsKey(name) && checking.description().securitySchemeAt(use) == null) {
            checking.report(
                    Rule.UNKNOWN_SECURITY_SCHEME,
                    use,
                    "The security scheme '" + name + "' is not declared." + Spelling.hint(name, declared.keySet()));
        }
        Node scheme = checking.description().followQuietly(declared.get(name));
        boolean scoped = scheme == null || List.of("oauth2", "openIdConnect").contains(scheme.string("type", ""));
        if (!scoped && use.size() > 0 && !checking.atLeast(Version.V3_1)) {
            checking.report(
                    Rule.INVALID_VALUE,
                    use,
                    "Before OpenAPI 3.1, only OAuth 2 and OpenID Connect schemes take scopes.");
        }
    }
}
