package dev.stubwright.processor.emit;

import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.java.OperationPlan;
import dev.stubwright.processor.java.OperationPlan.Body;
import org.jspecify.annotations.Nullable;

/** What an edition's Javadoc says of a method. */
interface Comments {
    /**
     * One overload of the method that starts an operation.
     *
     * @param boxed whether it differs from the one before in taking a box for a primitive
     */
    record Overload(OperationPlan plan, @Nullable Body body, boolean first, boolean boxed) {}

    String ofStart(Overload overload, Unit unit);

    /** A property's accessor or a parameter's setter, given what the description says of it. */
    String ofValue(String prose, SchemaNode schema);

    /** A setter's later overload, given the comment of its first. */
    String ofOverload(String first);
}
