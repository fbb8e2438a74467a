package dev.stubwright.description;

import java.util.Optional;

/** A group of operations. */
public interface Tag {
    /** The name that operations use. */
    String name();

    /** What the group is for. */
    Optional<String> description();
}
