package dev.stubwright.internal.format;

/** The members of descriptor rows. docs/descriptors.md says what each means; none may ever be spelled anew. */
public final class Keys {
    // The description as a whole
    public static final String OPENAPI = "openapi";
    public static final String TITLE = "title";
    public static final String VERSION = "version";
    public static final String SERVERS = "servers";
    public static final String SECURITY_SCHEMES = "securitySchemes";
    public static final String TAGS = "tags";
    public static final String OPERATIONS = "operations";
    public static final String WEBHOOKS = "webhooks";
    public static final String SCHEMAS = "schemas";
    public static final String URL = "url";
    public static final String VARIABLES = "variables";

    // Security schemes
    public static final String SCHEME = "scheme";
    public static final String PARAMETER = "parameter";
    public static final String TOKEN_URL = "tokenUrl";
    public static final String REFRESH_URL = "refreshUrl";
    public static final String OPEN_ID_CONNECT_URL = "openIdConnectUrl";
    public static final String FLOWS = "flows";
    public static final String AUTHORIZATION_URL = "authorizationUrl";
    public static final String DEVICE_AUTHORIZATION_URL = "deviceAuthorizationUrl";

    // Operations
    public static final String ID = "id";
    public static final String METHOD = "method";
    public static final String PATH = "path";
    public static final String DEPRECATED = "deprecated";
    public static final String RESULT = "result";
    public static final String SUMMARY = "summary";
    public static final String SECURITY = "security";
    public static final String PARAMETERS = "parameters";
    public static final String BODY = "body";
    public static final String RESPONSES = "responses";
    public static final String CALLBACKS = "callbacks";

    // Parameters, bodies and responses
    public static final String IN = "in";
    public static final String STYLE = "style";
    public static final String EXPLODE = "explode";
    public static final String ALLOW_RESERVED = "allowReserved";
    public static final String ENCODED = "encoded";
    public static final String DELIMITERS = "delimiters";
    public static final String CONTENT = "content";
    public static final String HEADERS = "headers";
    public static final String LINKS = "links";
    public static final String OPERATION = "operation";

    // Media types
    public static final String SCHEMA = "schema";
    public static final String JSON_SCHEMA = "jsonSchema";
    public static final String VIEW = "view";
    public static final String STREAM = "stream";
    public static final String DONE = "done";
    public static final String ENCODING = "encoding";
    public static final String PREFIX_ENCODING = "prefixEncoding";
    public static final String ITEM_ENCODING = "itemEncoding";
    public static final String CONTENT_TYPE = "contentType";

    // What a schema says of itself
    public static final String NAME = "name";
    public static final String FORMAT = "format";
    public static final String DESCRIPTION = "description";
    public static final String DEFAULT = "default";
    public static final String EXAMPLES = "examples";
    public static final String READ_ONLY = "readOnly";
    public static final String WRITE_ONLY = "writeOnly";
    public static final String CONTENT_ENCODING = "contentEncoding";
    public static final String XML = "xml";
    public static final String NODE_TYPE = "nodeType";
    public static final String PREFIX = "prefix";
    public static final String NAMESPACE = "namespace";

    // What a schema asserts
    public static final String TYPE = "type";
    public static final String NEVER = "never";
    public static final String NULLABLE = "nullable";
    public static final String ENUM = "enum";
    public static final String REQUIRED = "required";
    public static final String DEPENDENT_REQUIRED = "dependentRequired";
    public static final String PATTERN = "pattern";
    public static final String UNIQUE_ITEMS = "uniqueItems";
    public static final String MINIMUM = "minimum";
    public static final String MAXIMUM = "maximum";
    public static final String EXCLUSIVE_MINIMUM = "exclusiveMinimum";
    public static final String EXCLUSIVE_MAXIMUM = "exclusiveMaximum";
    public static final String MULTIPLE_OF = "multipleOf";
    public static final String MIN_LENGTH = "minLength";
    public static final String MAX_LENGTH = "maxLength";
    public static final String MIN_ITEMS = "minItems";
    public static final String MAX_ITEMS = "maxItems";
    public static final String MIN_CONTAINS = "minContains";
    public static final String MAX_CONTAINS = "maxContains";
    public static final String MIN_PROPERTIES = "minProperties";
    public static final String MAX_PROPERTIES = "maxProperties";

    // The schemas that a schema applies
    public static final String ALL_OF = "allOf";
    public static final String ANY_OF = "anyOf";
    public static final String ONE_OF = "oneOf";
    public static final String NOT = "not";
    public static final String IF = "if";
    public static final String THEN = "then";
    public static final String ELSE = "else";
    public static final String PROPERTIES = "properties";
    public static final String PATTERN_PROPERTIES = "patternProperties";
    public static final String ADDITIONAL_PROPERTIES = "additionalProperties";
    public static final String UNEVALUATED_PROPERTIES = "unevaluatedProperties";
    public static final String PROPERTY_NAMES = "propertyNames";
    public static final String DEPENDENT_SCHEMAS = "dependentSchemas";
    public static final String ITEMS = "items";
    public static final String PREFIX_ITEMS = "prefixItems";
    public static final String CONTAINS = "contains";
    public static final String UNEVALUATED_ITEMS = "unevaluatedItems";

    // A schema's Java type
    public static final String LIKE = "like";
    public static final String KIND = "kind";
    public static final String TAKES_NULL = "takesNull";
    public static final String FIELDS = "fields";
    public static final String REQUIRED_FIELDS = "requiredFields";
    public static final String VALUES = "values";
    public static final String ITEM = "item";
    public static final String REST = "rest";
    public static final String VARIANTS = "variants";
    public static final String FILLS = "fills";
    public static final String DISCRIMINATOR = "discriminator";
    public static final String PROPERTY = "property";
    public static final String MAPPING = "mapping";
    public static final String UNMAPPED = "unmapped";
    public static final String BLANK = "blank";
    public static final String AS = "as";
    public static final String CONVERTER = "converter";

    /** Starts the key of another client's schema. That client's model package, a colon and its own key follow. */
    public static final String SHARED = "shared:";

    // Paging; the extension that states it has the same members
    public static final String PAGING = "paging";
    public static final String BY = "by";
    public static final String NEXT = "next";
    public static final String MORE = "more";
    public static final String LAST = "last";
    public static final String TOTAL = "total";
    public static final String COUNT = "count";
    public static final String PAGES = "pages";
    public static final String CURRENT = "current";
    public static final String FIRST = "first";
    public static final String BACKWARD = "backward";
    public static final String WITHIN = "within";

    private Keys() {}
}
