package dev.stubwright.processor.api.outline;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.stubwright.internal.format.Style;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.links.Link;
import io.swagger.v3.oas.models.media.Encoding;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.OAuthFlow;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.servers.ServerVariable;
import io.swagger.v3.oas.models.tags.Tag;
import io.swagger.v3.parser.util.OpenAPIDeserializer;
import io.swagger.v3.parser.util.OpenAPIDeserializer.ParseResult;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has swagger-parser build and check the model of each object.
 *
 * <p>It is given one object at a time, without the objects inside it, and never a schema or a reference. So each of
 * its complaints belongs to a known node and gets that node's line, nothing that it refuses goes unnoticed, and no
 * {@code ObjectMapper} is started. What 3.2 added is kept from it too, and read from the node.
 */
final class SwaggerModels {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Set<String> PROSE = Set.of("description", "summary");
    private static final Set<String> NEWER_STYLES = Set.of(Style.COOKIE.spelling, Style.TAB_DELIMITED.spelling);
    private static final List<String> SCHEME_TYPES = List.of("apiKey", "http", "oauth2", "openIdConnect", "mutualTLS");

    /** For each kind of object, the fields that swagger-parser is not shown. */
    private enum Part {
        PATH_ITEM(
                "path item",
                "PATHITEM_KEYS",
                "get put post delete options head patch trace query additionalOperations parameters servers"),
        OPERATION(
                "operation",
                "OPERATION_KEYS",
                "parameters requestBody responses callbacks servers security externalDocs"),
        PARAMETER("parameter", "PARAMETER_KEYS", "schema content example examples"),
        HEADER("header", "HEADER_KEYS", "schema content example examples allowEmptyValue allowReserved"),
        BODY("request body", "REQUEST_BODY_KEYS", "content"),
        RESPONSE("response", "RESPONSE_KEYS", "headers content links summary"),
        MEDIA_TYPE(
                "media type",
                "MEDIATYPE_KEYS",
                "schema itemSchema example examples encoding prefixEncoding itemEncoding description"),
        ENCODING("encoding", "ENCODING_KEYS", "headers encoding prefixEncoding itemEncoding"),
        LINK("link", "LINK_KEYS", "parameters requestBody server"),
        SERVER("server", "SERVER_KEYS", "variables name"),
        SERVER_VARIABLE("server variable", "SERVER_VARIABLE_KEYS", "examples"),
        TAG("tag", "TAG_KEYS", "externalDocs summary parent kind"),
        SECURITY_SCHEME("security scheme", "SECURITY_SCHEME_KEYS", "flows oauth2MetadataUrl deprecated"),
        FLOW("OAuth flow", "OAUTHFLOW_KEYS", "scopes deviceAuthorizationUrl");

        private final String label;
        private final String keysName;
        private final String hidden;

        Part(String label, String keysName, String hidden) {
            this.label = label;
            this.keysName = keysName;
            this.hidden = hidden;
        }
    }

    private interface Deserialization<T> {
        @Nullable
        T read(ObjectNode json, String location, ParseResult complaints);
    }

    private final Deserializer parser = new Deserializer();
    private final Map<Part, Set<String>> hiddenFields = new EnumMap<>(Part.class);
    private final LoadedDescription description;
    private final Diagnostics diagnostics;

    SwaggerModels(LoadedDescription description, Diagnostics diagnostics) {
        this.description = description;
        this.diagnostics = diagnostics;
        for (Part part : Part.values()) {
            hiddenFields.put(part, new LinkedHashSet<>(List.of(part.hidden.split(" ", -1))));
        }
    }

    void checkPathItem(Node node) {
        read(node, Part.PATH_ITEM, parser::getPathItem);
    }

    void checkMediaType(Node node) {
        read(node, Part.MEDIA_TYPE, parser::getMediaType);
    }

    Operation operation(Node node) {
        return requireNonNull(read(node, Part.OPERATION, parser::getOperation));
    }

    /** Null if its location is missing or unknown. */
    @Nullable
    Parameter parameter(Node node) {
        return read(node, Part.PARAMETER, parser::getParameter);
    }

    Header header(Node node) {
        return requireNonNull(read(node, Part.HEADER, parser::getHeader));
    }

    RequestBody body(Node node) {
        return requireNonNull(read(node, Part.BODY, parser::getRequestBody));
    }

    ApiResponse response(Node node) {
        return requireNonNull(read(node, Part.RESPONSE, parser::getResponse));
    }

    Encoding encoding(Node node) {
        return requireNonNull(read(node, Part.ENCODING, parser::getEncoding));
    }

    Link link(Node node) {
        return requireNonNull(read(node, Part.LINK, parser::getLink));
    }

    Server server(Node node) {
        return requireNonNull(read(node, Part.SERVER, parser::getServer));
    }

    ServerVariable serverVariable(Node node) {
        return requireNonNull(read(node, Part.SERVER_VARIABLE, parser::getServerVariable));
    }

    Tag tag(Node node) {
        return requireNonNull(read(node, Part.TAG, parser::getTag));
    }

    SecurityScheme securityScheme(Node node) {
        return requireNonNull(read(node, Part.SECURITY_SCHEME, parser::getSecurityScheme));
    }

    OAuthFlow flow(String name, Node node) {
        return requireNonNull(read(
                node,
                Part.FLOW,
                (json, location, complaints) -> parser.getOAuthFlow(name, json, location, complaints)));
    }

    SecurityRequirement securityRequirement(Node node) {
        ObjectNode json = JSON.objectNode();
        for (Node scheme : node.children()) {
            ArrayNode scopes = json.putArray(scheme.key());
            node.strings(scheme.key()).forEach(scopes::add);
        }
        List<SecurityRequirement> read =
                parser.getSecurityRequirementsList(JSON.arrayNode().add(json), "", new ParseResult());
        return read.isEmpty() ? new SecurityRequirement() : read.get(0);
    }

    private <T> @Nullable T read(Node node, Part part, Deserialization<T> deserialization) {
        Set<String> hidden = requireNonNull(hiddenFields.get(part));
        ObjectNode json = JSON.objectNode();
        for (Node member : node.children()) {
            String key = member.key();
            if (!hidden.contains(key) && !key.startsWith("x-") && !key.equals("$ref") && !isNewerStyle(member, part)) {
                json.set(key, shown(node, member));
            }
        }
        return deserialization.read(json, "", new Complaints(node, part, hidden));
    }

    private static boolean isNewerStyle(Node member, Part part) {
        // A header of Swagger 2.0 may be delimited in any way.
        return member.key().equals("style")
                && (NEWER_STYLES.contains(member.text())
                        || (part == Part.HEADER && member.text().endsWith("Delimited")));
    }

    private JsonNode shown(Node holder, Node member) {
        String text = member.text();
        if (PROSE.contains(member.key()) && LoadedDescription.isReference(member)) {
            return JSON.textNode(description.prose(holder, member.key()));
        } else if (member.key().equals("in") && member.isString()) {
            return JSON.textNode(text.equals("querystring") ? "query" : text.toLowerCase(Locale.ROOT));
        } else if (member.key().equals("type") && member.isString()) {
            return JSON.textNode(SCHEME_TYPES.stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .orElse(text));
        } else if (member.isSequence()) {
            ArrayNode items = JSON.arrayNode();
            member.children().forEach(item -> items.add(flat(item)));
            return items;
        }
        return flat(member);
    }

    /** Scalars go as text, which swagger-parser also takes for booleans, so that each keeps its spelling. */
    private static JsonNode flat(Node node) {
        if (node.isScalar()) {
            return node.isNull() ? JSON.nullNode() : JSON.textNode(node.text());
        }
        return node.isMapping() ? JSON.objectNode() : JSON.arrayNode();
    }

    private static final class Deserializer extends OpenAPIDeserializer {
        /** It is shown no extensions, and looking for them would start an {@code ObjectMapper}. */
        @Override
        public Map<String, Object> getExtensions(ObjectNode node) {
            return Map.of();
        }

        static Set<String> fields(Part part) {
            return requireNonNull(KEYS.get("openapi31")).getOrDefault(part.keysName, Set.of());
        }
    }

    /** Rewords swagger-parser's complaints about one object, and gives them positions. */
    private final class Complaints extends ParseResult {
        private final Node node;
        private final Part part;
        private final Set<String> hidden;

        Complaints(Node node, Part part, Set<String> hidden) {
            this.node = node;
            this.part = part;
            this.hidden = hidden;
            setOpenapi31(true);
            setExplicitStyleAndExplode(false);
            setValidateInternalRefs(false);
        }

        @Override
        public void missing(String location, String key) {
            // A client needs no prose, and what is hidden is checked where it is read.
            if (!PROSE.contains(key) && !hidden.contains(key)) {
                diagnostics.report(Rule.MISSING_FIELD, node, "The " + part.label + " has no '" + key + "'.");
            }
        }

        @Override
        public void extra(String location, String key, JsonNode value) {
            Set<String> known = new LinkedHashSet<>(Deserializer.fields(part));
            known.addAll(hidden);
            diagnostics.report(
                    Rule.UNKNOWN_FIELD,
                    node.get(key),
                    "'" + key + "' is no field of this " + part.label + " and is ignored." + Spelling.hint(key, known));
        }

        @Override
        public void invalidType(String location, String key, String expected, JsonNode value) {
            Node member = node.get(key);
            if (member != null && !member.isNull()) {
                String found =
                        member.isScalar() ? "'" + member.text() + "'" : member.isMapping() ? "an object" : "a list";
                String wanted = key.equals("style")
                        ? "a known style"
                        : expected.replaceAll("[\\[\\]]", "").replace("|", ", ");
                diagnostics.report(
                        Rule.INVALID_VALUE,
                        member,
                        "The " + part.label + "'s '" + key + "' cannot be " + found + "; expected: " + wanted + ".");
            }
        }
    }
}
