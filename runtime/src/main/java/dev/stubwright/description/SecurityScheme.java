package dev.stubwright.description;

import java.util.Optional;

/** A way to authenticate. */
public interface SecurityScheme {
    /** The name by which requirements and credentials refer to it. */
    String name();

    /** {@code apiKey}, {@code http}, {@code oauth2}, {@code openIdConnect} or {@code mutualTLS}. */
    String type();

    /** For {@code http}: the scheme as written, such as {@code bearer}. */
    Optional<String> scheme();

    /** For {@code apiKey}: where the key goes. */
    Optional<Parameter.Location> location();

    /** For {@code apiKey}: the name of the header, query parameter or cookie. */
    Optional<String> parameterName();

    /** For {@code oauth2}: the client-credentials flow's token URL, else the first flow's. It may be relative. */
    Optional<String> tokenUrl();

    /** For {@code oauth2}: a flow's refresh URL. Without one, a refresh token goes to the token URL. */
    Optional<String> refreshUrl();

    /** For {@code openIdConnect}: the discovery document's URL. */
    Optional<String> openIdConnectUrl();
}
