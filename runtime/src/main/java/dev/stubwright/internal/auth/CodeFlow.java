package dev.stubwright.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.RequestException;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.url.Percent;
import java.net.URI;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/** The authorization code grant of RFC 6749, section 4.1, with the proof key of RFC 7636. */
public final class CodeFlow extends Login {
    public final String state = random();
    public final URI url;
    private final String verifier = random();
    private final String redirectUri;
    private final AtomicBoolean redeemed = new AtomicBoolean();

    public CodeFlow(LoginChoices choices, String redirectUri) {
        super(choices, "authorizationCode", Keys.AUTHORIZATION_URL, "authorization_endpoint");
        this.redirectUri = redirectUri;
        Map<String, String> query = new LinkedHashMap<>(choices.parameters);
        query.put("response_type", "code");
        query.put("client_id", grant.clientId);
        query.put("redirect_uri", redirectUri);
        if (!scopes.isEmpty()) {
            query.put("scope", String.join(" ", scopes));
        }
        query.put("state", state);
        query.put("code_challenge", challenge(verifier));
        query.put("code_challenge_method", "S256");
        url = URI.create(start + (start.getRawQuery() == null ? "?" : "&") + AuthorizationServer.encode(query));
    }

    /** Trades the code in the URL that the browser was sent back to for tokens. */
    public Grant redeem(URI redirected) {
        Map<String, String> fields = new HashMap<>();
        for (String pair : Objects.toString(redirected.getRawQuery(), "").split("&", -1)) {
            int equals = pair.indexOf('=');
            fields.putIfAbsent(
                    pair.substring(0, Math.max(equals, 0)),
                    Percent.decode(pair.substring(equals + 1).replace('+', ' ')));
        }
        if (!MessageDigest.isEqual(
                state.getBytes(UTF_8), fields.getOrDefault("state", "").getBytes(UTF_8))) {
            throw new RequestException("The redirect does not have this login's state, so it is not its answer");
        }
        String code = fields.get("code");
        if (code == null) {
            throw AuthorizationServer.failure(("The login was refused: " + fields.getOrDefault("error", "no code") + " "
                            + fields.getOrDefault("error_description", ""))
                    .strip());
        }
        // A server takes a second use of a code for theft, and revokes what the first one got.
        if (redeemed.getAndSet(true)) {
            throw new RequestException("This login's code has been used; start another login");
        }
        return credential(server.post(
                tokenEndpoint,
                List.of(),
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                redirectUri,
                "code_verifier",
                verifier));
    }
}
