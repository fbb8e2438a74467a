package dev.stubwright;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.auth.Grant;
import dev.stubwright.internal.auth.Secret;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What proves the caller's identity to one security scheme. The scheme decides where it goes. Thread-safe; its
 * {@code toString} holds no secret.
 */
public sealed interface Credential permits Credential.OAuth, Secret {
    /** A fixed API key or token. */
    static Credential of(String value) {
        return Secret.fixed(requireNonNull(value, "The credential's key or token is null"));
    }

    /** An API key or token that is asked for before each attempt. The supplier must be thread-safe. */
    static Credential of(Supplier<String> supplier) {
        return Secret.supplied(requireNonNull(supplier, "The credential's supplier is null"));
    }

    /**
     * A user name and password, for HTTP Basic.
     *
     * @throws RequestException if the name holds a colon, which the scheme cannot carry
     */
    static Credential basic(String username, String password) {
        return Secret.basic(
                requireNonNull(username, "The user name is null"), requireNonNull(password, "The password is null"));
    }

    /** Tokens from the OAuth 2 client-credentials flow, for the scopes that each operation needs. */
    static OAuth clientCredentials(String clientId, String clientSecret) {
        return Grant.clientCredentials(
                requireNonNull(clientId, "The client id is null"),
                requireNonNull(clientSecret, "The client secret is null"));
    }

    /** Tokens from an OAuth 2 refresh token. A public client has no secret. */
    static OAuth refreshToken(String clientId, @Nullable String clientSecret, String refreshToken) {
        return Grant.refreshToken(
                requireNonNull(clientId, "The client id is null"),
                clientSecret,
                requireNonNull(refreshToken, "The refresh token is null"));
    }

    /** Tokens from the OAuth 2 password flow, for a server that asks for no client id, as FastAPI's does not. */
    static OAuth password(String username, String password) {
        return Grant.password("", null, username, password);
    }

    /**
     * Tokens from the OAuth 2 password flow, for the scopes that each operation needs. A public client has no secret.
     * If the server gives a refresh token, the password is sent again only when that no longer works.
     */
    static OAuth password(String clientId, @Nullable String clientSecret, String username, String password) {
        return Grant.password(requireNonNull(clientId, "The client id is null"), clientSecret, username, password);
    }

    /**
     * A credential that fetches its own tokens and keeps them, so clients that share it share its tokens. Each method
     * returns a changed copy that has no access tokens yet. Copies share one refresh token, so none spends it twice.
     */
    sealed interface OAuth extends Credential permits Grant {
        /** Fetches from this URL rather than the description's. A relative one is resolved against the base URL. */
        OAuth tokenUrl(String url);

        /** Asks for these scopes rather than each operation's. */
        OAuth scopes(String... scopes);

        /** Adds a field, such as {@code audience}, to each token request. */
        OAuth parameter(String name, String value);

        /** Sends the client's id and secret as form fields rather than by HTTP Basic. */
        OAuth secretInBody();

        /** Tells the listener when the server issues or replaces the refresh token, so that the new one can be stored. */
        OAuth onRefreshToken(Consumer<String> listener);
    }
}
