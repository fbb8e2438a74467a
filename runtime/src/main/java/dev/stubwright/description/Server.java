package dev.stubwright.description;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A place where the API is served. */
public interface Server {
    /** The URL, which may be relative and may hold {@code {variables}}. */
    String url();

    /** What the server is for. */
    Optional<String> description();

    /** The URL's variables by name. */
    Map<String, Variable> variables();

    /** A variable in a server's URL. */
    interface Variable {
        /** The value used when the caller gives none. */
        Optional<String> defaultValue();

        /** The allowed values; empty if any is. */
        List<String> enumValues();
    }
}
