package dev.stubwright.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubwright.RequestException;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.internal.api.ApiSecurityScheme;
import dev.stubwright.internal.encode.ServerUrl;
import dev.stubwright.internal.format.Keys;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one person's login takes place, and how its tokens become a credential. Each flow adds its own steps. */
public abstract class Login {
    final Grant grant;
    final AuthorizationServer server;
    final List<String> scopes;
    /** Where the flow starts. */
    final URI start;

    final URI tokenEndpoint;
    private final LoginChoices choices;
    private final URI refreshEndpoint;

    /** The flow, and the URL at which it starts, go by their names in a description; then by discovery's for that URL. */
    Login(LoginChoices choices, String flow, String startKey, String startName) {
        this.choices = choices;
        grant = Grant.refreshToken(choices.clientId, choices.clientSecret, null);
        grant.secretInBody = choices.secretInBody;
        if (choices.refreshListener != null) {
            requireNonNull(grant.session).listeners.add(choices.refreshListener);
        }
        server = new AuthorizationServer(choices.sender, grant, choices.settings);
        SecurityScheme scheme = scheme(flow, startKey);
        scopes = choices.scopes != null ? choices.scopes : discoveryUrl(scheme) == null ? List.of() : List.of("openid");
        start = endpoint(scheme, flow, startKey, startName);
        tokenEndpoint = endpoint(scheme, flow, Keys.TOKEN_URL, "token_endpoint");
        String refreshUrl = scheme == null
                        || choices.urls.containsKey(Keys.TOKEN_URL)
                        || choices.urls.containsKey(Keys.OPEN_ID_CONNECT_URL)
                ? null
                : ApiSecurityScheme.flowUrl(scheme, flow, Keys.REFRESH_URL).orElse(null);
        refreshEndpoint = refreshUrl == null ? tokenEndpoint : resolve(refreshUrl);
    }

    /** The scheme that was named; else the first with the flow, the first for OpenID Connect, or the first for OAuth. */
    private @Nullable SecurityScheme scheme(String flow, String startKey) {
        SecurityScheme best = null;
        int bestFit = 0;
        for (SecurityScheme scheme : choices.api.securitySchemes()) {
            int fit = scheme.name().equals(choices.scheme)
                    ? 4
                    : ApiSecurityScheme.flowUrl(scheme, flow, startKey).isPresent()
                            ? 3
                            : scheme.openIdConnectUrl().isPresent()
                                    ? 2
                                    : scheme.tokenUrl().isPresent() ? 1 : 0;
            if (fit > bestFit) {
                best = scheme;
                bestFit = fit;
            }
        }
        return best;
    }

    private @Nullable String discoveryUrl(@Nullable SecurityScheme scheme) {
        return choices.urls.getOrDefault(
                Keys.OPEN_ID_CONNECT_URL,
                scheme == null ? null : scheme.openIdConnectUrl().orElse(null));
    }

    private URI endpoint(@Nullable SecurityScheme scheme, String flow, String key, String discoveredName) {
        String url = choices.urls.get(key);
        if (url == null && scheme != null && !choices.urls.containsKey(Keys.OPEN_ID_CONNECT_URL)) {
            url = ApiSecurityScheme.flowUrl(scheme, flow, key)
                    .orElse(key.equals(Keys.TOKEN_URL) ? scheme.tokenUrl().orElse(null) : null);
        }
        if (url != null) {
            return resolve(url);
        }
        String document = discoveryUrl(scheme);
        if (document == null) {
            throw new RequestException("The description gives no " + key + " for the flow " + flow + "; set " + key
                    + " or discoveryUrl on the login");
        }
        return server.discover(resolve(document), discoveredName);
    }

    private URI resolve(String url) {
        return TokenEndpoint.resolve(
                url,
                url.contains("://")
                        ? null
                        : ServerUrl.ofClient(
                                choices.api, choices.settings.writing.clientServer, choices.settings.writing));
    }

    /** The credential that starts with this answer's tokens, and renews them. */
    final Grant credential(AuthorizationServer.Answer answer) {
        requireNonNull(grant.session).first = answer.token();
        return grant.tokenUrl(refreshEndpoint.toString());
    }

    static String random() {
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return base64(bytes);
    }

    /** The S256 challenge of RFC 7636. */
    static String challenge(String verifier) {
        try {
            return base64(MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java platform has SHA-256", e);
        }
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
