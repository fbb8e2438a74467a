package dev.stubwright.processor.document.grammar;

import dev.stubwright.processor.load.Node;
import java.util.List;

/** What is expected at a place in a description. */
public sealed interface Slot permits Part, Slot.Value, Slot.Choice, Slot.ListOf, Slot.MapOf, Slot.Either {
    /** A value that is no object of the standard. */
    enum Value implements Slot {
        TEXT,
        FLAG,
        NUMBER,
        /** A whole number that is not negative. */
        COUNT,
        /** A string that names a schema, as in a discriminator's mapping. */
        SCHEMA_ADDRESS,
        /** A link's {@code operationRef}. */
        OPERATION_ADDRESS,
        /** Any value, in which {@code $ref} is just a word. */
        LITERAL,
        /** An example, extension or unknown field: any value, in which a {@code $ref} that resolves counts. */
        FREE
    }

    /** One of some strings. */
    record Choice(List<String> allowed) implements Slot {}

    record ListOf(Slot item) implements Slot {}

    /** A mapping whose keys the author chooses. */
    record MapOf(Slot value) implements Slot {}

    /** {@code special} for a value of that kind, else {@code usual}. */
    record Either(Slot usual, Node.Kind kind, Slot special) implements Slot {}
}
