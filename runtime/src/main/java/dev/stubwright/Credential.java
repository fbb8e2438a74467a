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
        return Secret.fixed(requireNonNull(value, "The credential is null"));
    }

    /** An API key or token that is asked for before each attempt. The supplier must be thread-safe. */
    static Credential of(Supplier<String> supplier) {
        return Secret.supplied(requireNonNull(supplier));
    }

    /**
     * A user name and password, for HTTP Basic.
     *
     * @throws RequestException if the name holds a colon, which the scheme cannot carry
     */
    static Credential basic(String username, String password) {
        return Secret.basic(requireNonNull(username), requireNonNull(password));
    }

    /** Tokens from the OAuth 2 client-credentials flow, for the scopes that each operation needs. */
    static OAuth clientCredentials(String clientId, String clientSecret) {
        return new Grant(requireNonNull(clientId), requireNonNull(clientSecret), null);
    }

    /** Tokens from an OAuth 2 refresh token. A public client has no secret. */
    static OAuth refreshToken(String clientId, @Nullable String clientSecret, String refreshToken) {
        return new Grant(requireNonNull(clientId), clientSecret, requireNonNull(refreshToken));
    }

    /**
     * A credential that fetches its own tokens and keeps them, so clients that share it share its tokens. Each method
     * returns a changed copy that has no tokens yet.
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

        /** Tells the listener when the server replaces the refresh token, so that the new one can be stored. */
        OAuth onRefreshToken(Consumer<String> listener);
    }
}
