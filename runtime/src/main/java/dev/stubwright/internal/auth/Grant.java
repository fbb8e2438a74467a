package dev.stubwright.internal.auth;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Credential;
import dev.stubwright.internal.settings.SettingsBuilder;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to get OAuth 2 tokens, and those that were got. */
public final class Grant implements Credential.OAuth {
    /** Empty if the server asks for none. */
    final String clientId;

    final @Nullable String clientSecret;

    /** Null in the client-credentials flow. */
    final @Nullable Session session;

    @Nullable
    String tokenUrl;

    @Nullable
    List<String> scopes;

    Map<String, String> parameters = Map.of();
    boolean secretInBody;

    /** The user name and the password in the password flow; else empty. */
    List<String> login = List.of();

    /** The latest token, or fetch, for each endpoint and set of scopes. */
    final ConcurrentMap<List<Object>, CompletableFuture<Token>> tokens = new ConcurrentHashMap<>();

    /** The endpoints that discovery documents have named. */
    final ConcurrentMap<String, URI> discovered = new ConcurrentHashMap<>();

    private Grant(String clientId, @Nullable String clientSecret, @Nullable Session session) {
        this.clientId = clientId;
        this.clientSecret = clientSecret;
        this.session = session;
    }

    public static Grant clientCredentials(String clientId, String clientSecret) {
        return new Grant(clientId, clientSecret, null);
    }

    public static Grant refreshToken(String clientId, @Nullable String clientSecret, @Nullable String refreshToken) {
        return new Grant(clientId, clientSecret, new Session(refreshToken));
    }

    public static Grant password(String clientId, @Nullable String clientSecret, String username, String password) {
        Grant grant = refreshToken(clientId, clientSecret, null);
        grant.login = List.of(
                requireNonNull(username, "The user name is null"), requireNonNull(password, "The password is null"));
        return grant;
    }

    @Override
    public Grant tokenUrl(String url) {
        Grant copy = copy();
        copy.tokenUrl = requireNonNull(url, "The token URL is null");
        return copy;
    }

    @Override
    public Grant scopes(String... scopes) {
        Grant copy = copy();
        copy.scopes = List.of(scopes);
        return copy;
    }

    @Override
    public Grant parameter(String name, String value) {
        Grant copy = copy();
        copy.parameters = SettingsBuilder.with(parameters, name, value);
        return copy;
    }

    @Override
    public Grant secretInBody() {
        Grant copy = copy();
        copy.secretInBody = true;
        return copy;
    }

    @Override
    public Grant onRefreshToken(Consumer<String> listener) {
        requireNonNull(listener, "listener");
        if (session != null) {
            session.listeners.add(listener);
        }
        return copy();
    }

    private Grant copy() {
        Grant copy = new Grant(clientId, clientSecret, session);
        copy.tokenUrl = tokenUrl;
        copy.scopes = scopes;
        copy.login = login;
        copy.parameters = parameters;
        copy.secretInBody = secretInBody;

        return copy;
    }

    @Override
    public String toString() {
        return "Credential[OAuth 2 client " + clientId + "]";
    }
}
