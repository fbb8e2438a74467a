package dev.stubwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import java.util.Optional;

/** Plays the authorization server, so that a client's OAuth 2 flows work as they are configured. */
final class TokenAnswers {
    private TokenAnswers() {}

    /** Empty if the request is neither for a token nor for OpenID Connect's discovery document. */
    static Optional<RawResponse> to(PreparedRequest request) {
        if (request.uri().getPath().endsWith("/openid-configuration")) {
            return json("{\"token_endpoint\":\"" + request.uri().resolve("/token") + "\"}");
        }
        boolean grant = request.body()
                .filter(body -> new String(body.bytes(), UTF_8).contains("grant_type="))
                .isPresent();
        return grant ? json("{\"access_token\":\"fake-token\",\"token_type\":\"Bearer\"}") : Optional.empty();
    }

    private static Optional<RawResponse> json(String text) {
        return Optional.of(RawResponse.of(200, "application/json", text));
    }
}
