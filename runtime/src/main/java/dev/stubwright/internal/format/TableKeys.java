package dev.stubwright.internal.format;

/** The keys under which tables are found. A key with no colon is a schema's. */
public final class TableKeys {
    public static final String API = "api:";
    public static final String INDEX = "api:index";

    // Prefixes
    public static final String OPERATION = "operation:";
    public static final String INCOMING = "incoming:";
    public static final String PARAMETER = "parameter:";
    public static final String BODY = "body:";
    public static final String RESPONSE = "response:";
    public static final String EXAMPLE = "example:";

    private TableKeys() {}
}
