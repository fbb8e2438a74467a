package dev.stubwright.internal.engine;

import dev.stubwright.description.Parameter;
import org.jspecify.annotations.Nullable;

/** A credential as it stands in a request. */
final class Applied {
    final Parameter.Location location;

    /** The name of the header, query parameter or cookie. */
    final String name;

    /** The key or token alone. */
    final String secret;

    /** The header's value, or the {@code name=value} pair in the query or the cookie header. */
    final String text;

    /** The token, if it was fetched and so can be renewed. */
    final @Nullable Token token;

    Applied(Parameter.Location location, String name, String secret, String text, @Nullable Token token) {
        this.token = token;
        this.location = location;
        this.name = name;
        this.secret = secret;
        this.text = text;
    }
}
