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
    final String clientId;
    final @Nullable String clientSecret;

    /** Null in the client-credentials flow. The server may replace it. */
    volatile @Nullable String refreshToken;

    @Nullable
    String tokenUrl;

    @Nullable
    List<String> scopes;

    Map<String, String> parameters = Map.of();
    boolean secretInBody;

    @Nullable
    Consumer<String> refreshListener;

    /** The latest token, or fetch, for each endpoint and set of scopes. */
    final ConcurrentMap<List<Object>, CompletableFuture<Token>> tokens = new ConcurrentHashMap<>();

    /** The token endpoint that each discovery document names. */
    final ConcurrentMap<URI, URI> discovered = new ConcurrentHashMap<>();

    /** The refresh-token flow if there is such a token, else the client-credentials flow. */
    public Grant(String clientId, @Nullable String clientSecret, @Nullable String refreshToken) {
        this.clientId = clientId;
        this.clientSecret = clientSecret;
        this.refreshToken = refreshToken;
    }

    @Override
    public Grant tokenUrl(String url) {
        Grant copy = copy();
        copy.tokenUrl = requireNonNull(url);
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
        Grant copy = copy();
        copy.refreshListener = requireNonNull(listener);
        return copy;
    }

    private Grant copy() {
        Grant copy = new Grant(clientId, clientSecret, refreshToken);
        copy.tokenUrl = tokenUrl;
        copy.scopes = scopes;
        copy.parameters = parameters;
        copy.secretInBody = secretInBody;
        copy.refreshListener = refreshListener;
        return copy;
    }

    @Override
    public String toString() {
        return "Credential[OAuth 2 client " + clientId + "]";
    }
}
