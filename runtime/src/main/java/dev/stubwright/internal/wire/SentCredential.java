package dev.stubwright.internal.wire;

import dev.stubwright.Credential;
import dev.stubwright.description.Parameter;
import org.jspecify.annotations.Nullable;

/** A credential as it stands in a request. */
public final class SentCredential {
    /** A token that a credential fetched, and can fetch again. */
    public interface Renewable {
        Credential source();

        /** Keeps the token from being sent again. */
        void reject();
    }

    public final Parameter.Location location;

    /** The name of the header, query parameter or cookie. */
    public final String name;

    /** The key or token alone. */
    public final String secret;

    /** The header's value, or the {@code name=value} pair in the query or the cookie header. */
    public final String text;

    /** The token, if it was fetched and so can be renewed. */
    public final @Nullable Renewable token;

    public SentCredential(
            Parameter.Location location, String name, String secret, String text, @Nullable Renewable token) {
        this.token = token;
        this.location = location;
        this.name = name;
        this.secret = secret;
        this.text = text;
    }
}
