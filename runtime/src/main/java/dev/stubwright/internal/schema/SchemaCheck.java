package dev.stubwright.internal.schema;

import dev.stubwright.Violation;
import java.util.List;

/** How a schema's {@code validate} reaches the validator, which is a layer below. */
public interface SchemaCheck {
    List<Violation> violations(Object tree, Descriptor schema);
}
