package dev.stubwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import java.util.Optional;

/** Plays the authorization server, so that a client's OAuth 2 flows work as they are configured. */
final class TokenAnswers {
    private TokenAnswers() {}

    /** Empty if the request is not for a token, for a device's codes or for OpenID Connect's discovery document. */
    static Optional<RawResponse> to(PreparedRequest request) {
        if (request.uri().getPath().endsWith("/openid-configuration")) {
            return json("{\"token_endpoint\":\"" + request.uri().resolve("/token")
                    + "\",\"authorization_endpoint\":\"/authorize\",\"device_authorization_endpoint\":\"/device\"}");
        }
        String form =
                request.body().map(body -> new String(body.bytes(), UTF_8)).orElse("");
        if (form.contains("grant_type=")) {
            return json("{\"access_token\":\"fake-token\",\"token_type\":\"Bearer\"}");
        }
        return form.startsWith("client_id=")
                ? json(
                        "{\"device_code\":\"fake\",\"user_code\":\"FAKE\",\"verification_uri\":\"/device\",\"interval\":0}")
                : Optional.empty();
    }

    private static Optional<RawResponse> json(String text) {
        return Optional.of(RawResponse.of(200, "application/json", text));
    }
}
