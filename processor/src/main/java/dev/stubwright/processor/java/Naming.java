package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an edition calls the things of a description. Each list holds texts to make a name from, the best first; a later
 * one is used only where an earlier one would clash.
 */
interface Naming {
    List<String> ofTag(String tag);

    /** An operation's method in the class of a tag, or of the client if the tag is empty. */
    List<String> ofMethod(OperationOutline operation, String tag);

    /** What the names of an operation's classes start with. */
    List<String> ofStem(OperationOutline operation);

    /** {@code stems} has the stem of each operation by its id. */
    List<String> ofSchema(String name, Map<String, String> stems);

    /** The title that names an operation's inline schema; null if its place does. */
    @Nullable
    String titleOf(SchemaNode schema);
}
