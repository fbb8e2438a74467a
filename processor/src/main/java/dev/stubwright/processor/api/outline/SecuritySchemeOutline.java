package dev.stubwright.processor.api.outline;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.processor.load.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A security scheme that has all that its type needs.
 *
 * @param type apiKey, http, oauth2, openIdConnect or mutualTLS
 * @param scheme for {@code http}, as written
 * @param location for {@code apiKey}
 * @param parameterName for {@code apiKey}
 * @param flows for {@code oauth2}; {@code clientCredentials} comes first, as a client can run it unattended
 */
public record SecuritySchemeOutline(
        Node node,
        String name,
        String type,
        String description,
        @Nullable String javaName,
        @Nullable String scheme,
        @Nullable Location location,
        @Nullable String parameterName,
        List<Flow> flows,
        @Nullable String openIdConnectUrl) {

    /** An OAuth 2 flow, under its name in 3.x. */
    public record Flow(
            String name,
            @Nullable String tokenUrl,
            @Nullable String refreshUrl,
            @Nullable String authorizationUrl,
            @Nullable String deviceAuthorizationUrl) {}

    /** The token URL of the first flow that has one. */
    public @Nullable String tokenUrl() {
        return flows.stream()
                .map(Flow::tokenUrl)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The refresh URL of the first flow that has one. */
    public @Nullable String refreshUrl() {
        return flows.stream()
                .map(Flow::refreshUrl)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
