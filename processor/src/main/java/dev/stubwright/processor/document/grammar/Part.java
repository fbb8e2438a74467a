package dev.stubwright.processor.document.grammar;

import dev.stubwright.processor.document.Version;
import java.util.List;

/** The objects that the standard defines. */
public enum Part implements Slot {
    OPENAPI("OpenAPI"),
    INFO("Info"),
    CONTACT("Contact"),
    LICENSE("License"),
    SERVER("Server"),
    SERVER_VARIABLE("Server Variable"),
    COMPONENTS("Components"),
    PATHS("Paths"),
    PATH_ITEM("Path Item"),
    OPERATION("Operation"),
    EXTERNAL_DOCUMENTATION("External Documentation"),
    PARAMETER("Parameter"),
    ITEMS("Items"),
    REQUEST_BODY("Request Body"),
    MEDIA_TYPE("Media Type"),
    ENCODING("Encoding"),
    RESPONSES("Responses"),
    RESPONSE("Response"),
    CALLBACK("Callback"),
    EXAMPLE("Example"),
    LINK("Link"),
    HEADER("Header"),
    TAG("Tag"),
    SCHEMA("Schema"),
    DISCRIMINATOR("Discriminator"),
    XML("XML"),
    SECURITY_SCHEME("Security Scheme"),
    OAUTH_FLOWS("OAuth Flows"),
    OAUTH_FLOW("OAuth Flow"),
    SECURITY_REQUIREMENT("Security Requirement");

    private final String title;

    Part(String title) {
        this.title = title;
    }

    /** The name that the standard gives it, such as "Path Item Object". */
    public String title() {
        return title + " Object";
    }

    /** Whether the standard lets a reference stand for it. */
    public boolean referable(Version version) {
        return switch (this) {
            case SCHEMA, PARAMETER, RESPONSE, PATH_ITEM -> true;
            case EXAMPLE, REQUEST_BODY, HEADER, SECURITY_SCHEME, LINK, CALLBACK -> version.atLeast(Version.V3_0);
            case MEDIA_TYPE -> version.atLeast(Version.V3_2);
            default -> false;
        };
    }

    /** The keys from the root to where such objects are kept by name; empty if there is no such place. */
    public List<String> section(Version version) {
        if (!referable(version) || (this == PATH_ITEM && !version.atLeast(Version.V3_1))) {
            return List.of();
        }
        String key = switch (this) {
            case SCHEMA -> version == Version.V2_0 ? "definitions" : "schemas";
            case REQUEST_BODY -> "requestBodies";
            default ->
                Character.toLowerCase(title.charAt(0)) + title.substring(1).replace(" ", "") + "s";
        };
        return version == Version.V2_0 ? List.of(key) : List.of("components", key);
    }
}
