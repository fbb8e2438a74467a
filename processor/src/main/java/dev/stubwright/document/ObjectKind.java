package dev.stubwright.document;

/** The objects that the OpenAPI standard defines. A constant is named after the standard's "… Object". */
public enum ObjectKind {
    /** The root of a description, in Swagger 2.0 too. */
    OPENAPI,
    /** The API's title, version and terms. */
    INFO,
    /** Whom to ask about the API. */
    CONTACT,
    /** The API's licence. */
    LICENSE,
    /** A base URL. */
    SERVER,
    /** A variable of a server's URL. */
    SERVER_VARIABLE,
    /** The holder of the objects that are kept by name. */
    COMPONENTS,
    /** The path items, by path. */
    PATHS,
    /** The operations of one path, webhook or callback URL. */
    PATH_ITEM,
    /** One method of a path item. */
    OPERATION,
    /** A link to prose elsewhere. */
    EXTERNAL_DOCUMENTATION,
    /** A parameter; in Swagger 2.0 also a body or form field. */
    PARAMETER,
    /** The items of an array parameter or header, in Swagger 2.0 only. */
    ITEMS,
    /** A request's body. */
    REQUEST_BODY,
    /** One media type of a body or parameter. */
    MEDIA_TYPE,
    /** How one part of a form or multipart body is written. */
    ENCODING,
    /** An operation's responses, by status. */
    RESPONSES,
    /** One response. */
    RESPONSE,
    /** The path items that a server calls back, by URL expression. */
    CALLBACK,
    /** A named example. */
    EXAMPLE,
    /** A link from a response to an operation. */
    LINK,
    /** A header of a response or part. */
    HEADER,
    /** A tag's declaration. */
    TAG,
    /** A schema, at any depth. */
    SCHEMA,
    /** The property that tells a union's variants apart. */
    DISCRIMINATOR,
    /** How a schema maps to XML. */
    XML,
    /** A way to authenticate. */
    SECURITY_SCHEME,
    /** A scheme's OAuth 2 flows. */
    OAUTH_FLOWS,
    /** One OAuth 2 flow. */
    OAUTH_FLOW,
    /** The schemes that together grant access, with their scopes. */
    SECURITY_REQUIREMENT
}
