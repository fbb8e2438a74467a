package dev.stubwright.processor.document.grammar;

import static dev.stubwright.processor.document.Version.V2_0;
import static dev.stubwright.processor.document.Version.V3_0;
import static dev.stubwright.processor.document.Version.V3_1;
import static dev.stubwright.processor.document.Version.V3_2;
import static dev.stubwright.processor.document.grammar.Slot.Value.COUNT;
import static dev.stubwright.processor.document.grammar.Slot.Value.FLAG;
import static dev.stubwright.processor.document.grammar.Slot.Value.FREE;
import static dev.stubwright.processor.document.grammar.Slot.Value.LITERAL;
import static dev.stubwright.processor.document.grammar.Slot.Value.NUMBER;
import static dev.stubwright.processor.document.grammar.Slot.Value.OPERATION_ADDRESS;
import static dev.stubwright.processor.document.grammar.Slot.Value.SCHEMA_ADDRESS;
import static dev.stubwright.processor.document.grammar.Slot.Value.TEXT;
import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.load.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The fixed fields of every object, in the order of the standard's own tables. */
final class Vocabulary {
    private final Version version;
    private final Map<Part, Fields> objects = new EnumMap<>(Part.class);

    private Vocabulary(Version version) {
        this.version = version;
        for (Part part : Part.values()) {
            objects.put(part, new Fields(version));
        }
    }

    static Map<Part, Fields> of(Version version) {
        Vocabulary vocabulary = new Vocabulary(version);
        vocabulary.root();
        vocabulary.operations();
        vocabulary.parameters();
        vocabulary.messages();
        vocabulary.schemas();
        vocabulary.security();
        return vocabulary.objects;
    }

    private void root() {
        object(Part.OPENAPI)
                .required(Part.INFO, "info")
                .optional(list(Part.SECURITY_REQUIREMENT), "security")
                .optional(list(Part.TAG), "tags")
                .optional(Part.EXTERNAL_DOCUMENTATION, "externalDocs");
        object(Part.OPENAPI)
                .only(V2_0)
                .required(choice("2.0"), "swagger")
                .optional(TEXT, "host", "basePath")
                .optional(map(Part.SCHEMA), "definitions")
                .optional(map(Part.PARAMETER), "parameters")
                .optional(map(Part.RESPONSE), "responses")
                .optional(map(Part.SECURITY_SCHEME), "securityDefinitions");
        object(Part.OPENAPI).in(V2_0, V3_0).required(Part.PATHS, "paths");
        object(Part.OPENAPI)
                .since(V3_0)
                .required(TEXT, "openapi")
                .optional(list(Part.SERVER), "servers")
                .optional(Part.COMPONENTS, "components");
        object(Part.OPENAPI)
                .since(V3_1)
                .optional(Part.PATHS, "paths")
                .optional(TEXT, "jsonSchemaDialect")
                .optional(map(Part.PATH_ITEM), "webhooks");
        object(Part.OPENAPI).since(V3_2).optional(TEXT, "$self");

        object(Part.INFO)
                .required(TEXT, "title", "version")
                .optional(TEXT, "description", "termsOfService")
                .optional(Part.CONTACT, "contact")
                .optional(Part.LICENSE, "license");
        object(Part.INFO).since(V3_1).optional(TEXT, "summary");
        object(Part.CONTACT).optional(TEXT, "name", "url", "email");
        object(Part.LICENSE).required(TEXT, "name").optional(TEXT, "url");
        object(Part.LICENSE).since(V3_1).optional(TEXT, "identifier");
        object(Part.SERVER)
                .required(TEXT, "url")
                .optional(TEXT, "description")
                .optional(map(Part.SERVER_VARIABLE), "variables");
        object(Part.SERVER).since(V3_2).optional(TEXT, "name");
        object(Part.SERVER_VARIABLE)
                .required(TEXT, "default")
                .optional(list(TEXT), "enum")
                .optional(TEXT, "description");
        object(Part.EXTERNAL_DOCUMENTATION).required(TEXT, "url").optional(TEXT, "description");
        object(Part.TAG)
                .required(TEXT, "name")
                .optional(TEXT, "description")
                .optional(Part.EXTERNAL_DOCUMENTATION, "externalDocs");
        object(Part.TAG).since(V3_2).optional(TEXT, "summary", "parent", "kind");

        for (Part part : Part.values()) {
            for (Version each : List.of(V3_0, V3_1, V3_2)) {
                List<String> section = part.section(each);
                if (!section.isEmpty()) {
                    object(Part.COMPONENTS).only(each).optional(map(part), section.get(1));
                }
            }
        }
    }

    private void operations() {
        object(Part.PATH_ITEM)
                .optional(Part.OPERATION, "get", "put", "post", "delete", "options", "head", "patch")
                .optional(list(Part.PARAMETER), "parameters");
        object(Part.PATH_ITEM)
                .since(V3_0)
                .optional(TEXT, "summary", "description")
                .optional(Part.OPERATION, "trace")
                .optional(list(Part.SERVER), "servers");
        object(Part.PATH_ITEM)
                .since(V3_2)
                .optional(Part.OPERATION, "query")
                .optional(map(Part.OPERATION), "additionalOperations");

        object(Part.OPERATION)
                .optional(list(TEXT), "tags")
                .optional(TEXT, "summary", "description", "operationId")
                .optional(Part.EXTERNAL_DOCUMENTATION, "externalDocs")
                .optional(list(Part.PARAMETER), "parameters")
                .optional(Part.RESPONSES, "responses")
                .optional(FLAG, "deprecated")
                .optional(list(Part.SECURITY_REQUIREMENT), "security");
        object(Part.OPERATION).in(V2_0, V3_0).required(Part.RESPONSES, "responses");
        object(Part.OPERATION)
                .since(V3_0)
                .optional(Part.REQUEST_BODY, "requestBody")
                .optional(map(Part.CALLBACK), "callbacks")
                .optional(list(Part.SERVER), "servers");
        for (Part part : List.of(Part.OPENAPI, Part.OPERATION)) {
            object(part)
                    .only(V2_0)
                    .optional(list(TEXT), "consumes", "produces")
                    .optional(list(choice("http", "https", "ws", "wss")), "schemes");
        }

        object(Part.LINK)
                .optional(OPERATION_ADDRESS, "operationRef")
                .optional(TEXT, "operationId", "description")
                .optional(map(LITERAL), "parameters")
                .optional(LITERAL, "requestBody")
                .optional(Part.SERVER, "server");
    }

    private void parameters() {
        for (Part part : List.of(Part.PARAMETER, Part.HEADER, Part.ITEMS)) {
            limits(object(part).only(V2_0))
                    .optional(choice("string", "number", "integer", "boolean", "array"), "type")
                    .optional(choice("csv", "ssv", "tsv", "pipes"), "collectionFormat")
                    .optional(FLAG, "exclusiveMaximum", "exclusiveMinimum")
                    .optional(Part.ITEMS, "items");
        }
        for (Part part : List.of(Part.PARAMETER, Part.HEADER)) {
            object(part).optional(TEXT, "description");
            object(part)
                    .since(V3_0)
                    .optional(FLAG, "required", "deprecated", "explode")
                    .optional(TEXT, "style")
                    .optional(Part.SCHEMA, "schema")
                    .optional(FREE, "example")
                    .optional(map(Part.EXAMPLE), "examples")
                    .optional(map(Part.MEDIA_TYPE), "content");
        }
        object(Part.PARAMETER)
                .required(TEXT, "name", "in")
                .optional(FLAG, "required", "allowEmptyValue")
                .optional(Part.SCHEMA, "schema");
        object(Part.PARAMETER)
                .only(V2_0)
                .optional(choice("query", "header", "path", "formData", "body"), "in")
                .optional(choice("string", "number", "integer", "boolean", "array", "file"), "type")
                .optional(choice("csv", "ssv", "tsv", "pipes", "multi"), "collectionFormat");
        object(Part.PARAMETER)
                .since(V3_0)
                .optional(choice("query", "header", "path", "cookie"), "in")
                .optional(FLAG, "allowReserved");
        object(Part.PARAMETER).since(V3_2).optional(choice("query", "querystring", "header", "path", "cookie"), "in");
    }

    private void messages() {
        object(Part.REQUEST_BODY)
                .required(map(Part.MEDIA_TYPE), "content")
                .optional(TEXT, "description")
                .optional(FLAG, "required");
        object(Part.MEDIA_TYPE)
                .optional(Part.SCHEMA, "schema")
                .optional(FREE, "example")
                .optional(map(Part.EXAMPLE), "examples")
                .optional(map(Part.ENCODING), "encoding");
        object(Part.MEDIA_TYPE).since(V3_2).optional(Part.SCHEMA, "itemSchema").optional(TEXT, "description");
        object(Part.ENCODING)
                .optional(TEXT, "contentType")
                .optional(map(Part.HEADER), "headers")
                .optional(choice("form", "spaceDelimited", "pipeDelimited", "deepObject"), "style")
                .optional(FLAG, "explode", "allowReserved");
        for (Part part : List.of(Part.MEDIA_TYPE, Part.ENCODING)) {
            object(part)
                    .since(V3_2)
                    .optional(map(Part.ENCODING), "encoding")
                    .optional(list(Part.ENCODING), "prefixEncoding")
                    .optional(Part.ENCODING, "itemEncoding");
        }

        object(Part.RESPONSE).optional(map(Part.HEADER), "headers");
        object(Part.RESPONSE).only(V2_0).optional(Part.SCHEMA, "schema").optional(map(FREE), "examples");
        object(Part.RESPONSE).in(V2_0, V3_1).required(TEXT, "description");
        object(Part.RESPONSE)
                .since(V3_0)
                .optional(map(Part.MEDIA_TYPE), "content")
                .optional(map(Part.LINK), "links");
        object(Part.RESPONSE).since(V3_2).optional(TEXT, "summary", "description");
        object(Part.EXAMPLE)
                .optional(TEXT, "summary", "description", "externalValue")
                .optional(FREE, "value");
        object(Part.EXAMPLE).since(V3_2).optional(FREE, "dataValue").optional(TEXT, "serializedValue");
    }

    private void schemas() {
        Slot schemaOrFlag = new Slot.Either(Part.SCHEMA, Node.Kind.BOOLEAN, FLAG);
        Slot type = choice("string", "number", "integer", "boolean", "array", "object", "null");
        Slot oldType = choice("string", "number", "integer", "boolean", "array", "object", "null", "file");

        // A list under "items" is a tuple of draft 4. Only 2.0 allows it, but its schemas are read in any version.
        limits(object(Part.SCHEMA))
                .optional(TEXT, "title", "description")
                .optional(COUNT, "maxProperties", "minProperties")
                .optional(list(TEXT), "required")
                .optional(new Slot.Either(Part.SCHEMA, Node.Kind.SEQUENCE, list(Part.SCHEMA)), "items")
                .optional(list(Part.SCHEMA), "allOf")
                .optional(map(Part.SCHEMA), "properties")
                .optional(schemaOrFlag, "additionalProperties")
                .optional(FLAG, "readOnly")
                .optional(Part.XML, "xml")
                .optional(Part.EXTERNAL_DOCUMENTATION, "externalDocs")
                .optional(FREE, "example");
        object(Part.SCHEMA)
                .only(V2_0)
                .optional(TEXT, "discriminator")
                .optional(new Slot.Either(oldType, Node.Kind.SEQUENCE, list(oldType)), "type");
        object(Part.SCHEMA).in(V2_0, V3_0).optional(FLAG, "exclusiveMaximum", "exclusiveMinimum");
        object(Part.SCHEMA)
                .only(V3_0)
                .optional(FLAG, "nullable")
                .optional(choice("string", "number", "integer", "boolean", "array", "object"), "type");
        object(Part.SCHEMA)
                .since(V3_0)
                .optional(list(Part.SCHEMA), "oneOf", "anyOf")
                .optional(Part.SCHEMA, "not")
                .optional(Part.DISCRIMINATOR, "discriminator")
                .optional(FLAG, "writeOnly", "deprecated");
        object(Part.SCHEMA)
                .since(V3_1)
                .optional(new Slot.Either(type, Node.Kind.SEQUENCE, list(type)), "type")
                .optional(TEXT, "$schema", "$id", "$anchor", "$dynamicAnchor", "$comment")
                .optional(TEXT, "contentEncoding", "contentMediaType")
                .optional(SCHEMA_ADDRESS, "$dynamicRef")
                .optional(NUMBER, "exclusiveMaximum", "exclusiveMinimum")
                .optional(COUNT, "maxContains", "minContains")
                .optional(LITERAL, "const")
                .optional(list(FREE), "examples")
                .optional(Part.SCHEMA, "if", "then", "else", "contains", "propertyNames", "contentSchema")
                .optional(Part.SCHEMA, "additionalProperties", "unevaluatedItems", "unevaluatedProperties")
                .optional(list(Part.SCHEMA), "prefixItems")
                .optional(map(list(TEXT)), "dependentRequired")
                .optional(map(Part.SCHEMA), "$defs", "definitions", "patternProperties", "dependentSchemas");

        object(Part.DISCRIMINATOR).required(TEXT, "propertyName").optional(map(SCHEMA_ADDRESS), "mapping");
        object(Part.DISCRIMINATOR).since(V3_2).optional(SCHEMA_ADDRESS, "defaultMapping");
        object(Part.XML).optional(TEXT, "name", "namespace", "prefix").optional(FLAG, "attribute", "wrapped");
        object(Part.XML).since(V3_2).optional(choice("element", "attribute", "text", "cdata", "none"), "nodeType");
    }

    /** The keywords that Swagger 2.0's parameters share with schemas. */
    private static Fields limits(Fields fields) {
        return fields.optional(TEXT, "format", "pattern")
                .optional(LITERAL, "default")
                .optional(list(LITERAL), "enum")
                .optional(NUMBER, "maximum", "minimum", "multipleOf")
                .optional(COUNT, "maxLength", "minLength", "maxItems", "minItems")
                .optional(FLAG, "uniqueItems");
    }

    private void security() {
        object(Part.SECURITY_SCHEME).required(TEXT, "type").optional(TEXT, "description", "name");
        object(Part.SECURITY_SCHEME)
                .only(V2_0)
                .optional(choice("basic", "apiKey", "oauth2"), "type")
                .optional(choice("query", "header"), "in")
                .optional(choice("implicit", "password", "application", "accessCode"), "flow")
                .optional(TEXT, "authorizationUrl", "tokenUrl")
                .optional(map(TEXT), "scopes");
        object(Part.SECURITY_SCHEME)
                .since(V3_0)
                .optional(choice("apiKey", "http", "oauth2", "openIdConnect"), "type")
                .optional(choice("query", "header", "cookie"), "in")
                .optional(TEXT, "scheme", "bearerFormat", "openIdConnectUrl")
                .optional(Part.OAUTH_FLOWS, "flows");
        object(Part.SECURITY_SCHEME)
                .since(V3_1)
                .optional(choice("apiKey", "http", "mutualTLS", "oauth2", "openIdConnect"), "type");
        object(Part.SECURITY_SCHEME)
                .since(V3_2)
                .optional(TEXT, "oauth2MetadataUrl")
                .optional(FLAG, "deprecated");

        object(Part.OAUTH_FLOWS)
                .optional(Part.OAUTH_FLOW, "implicit", "password", "clientCredentials", "authorizationCode");
        object(Part.OAUTH_FLOWS).since(V3_2).optional(Part.OAUTH_FLOW, "deviceAuthorization");
        object(Part.OAUTH_FLOW)
                .required(map(TEXT), "scopes")
                .optional(TEXT, "authorizationUrl", "tokenUrl", "refreshUrl");
        object(Part.OAUTH_FLOW).since(V3_2).optional(TEXT, "deviceAuthorizationUrl");
    }

    private Fields object(Part part) {
        return requireNonNull(objects.get(part)).only(version);
    }

    private static Slot list(Slot item) {
        return new Slot.ListOf(item);
    }

    private static Slot map(Slot value) {
        return new Slot.MapOf(value);
    }

    private static Slot choice(String... allowed) {
        return new Slot.Choice(List.of(allowed));
    }
}
