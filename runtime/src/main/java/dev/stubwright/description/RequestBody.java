package dev.stubwright.description;

import java.util.List;
import java.util.Optional;

/** The body that an operation takes. */
public interface RequestBody {
    /** Whether a call without it is refused. */
    boolean required();

    /** What it means, in CommonMark. */
    Optional<String> description();

    /** Its media types, in declared order. */
    List<Content> content();
}
