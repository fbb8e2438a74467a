package dev.stubwright.description;

import java.util.Optional;

/**
 * A group of operations.
 *
 * @param name the name that operations use
 * @param description what the group is for
 */
public record Tag(String name, Optional<String> description) {}
