package dev.stubwright.description;

import dev.stubwright.Schema;
import java.util.Optional;

/** A parameter of an operation, or a header of a response. */
public interface Parameter {
    /** Where a parameter goes. */
    enum Location {
        /** In a variable of the path. */
        PATH,
        /** Among the query's pairs. */
        QUERY,
        /** As the whole query. */
        QUERYSTRING,
        /** In a header. */
        HEADER,
        /** In the {@code Cookie} header. */
        COOKIE
    }

    /** The name on the wire. */
    String name();

    /** Where it goes. */
    Location location();

    /** Whether the description requires it. */
    boolean required();

    /** What it means, in CommonMark. */
    Optional<String> description();

    /** The schema of its value. */
    Schema<?> schema();
}
