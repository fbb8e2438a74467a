package dev.stubwright.internal.validate;

import dev.stubwright.Violation;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.SchemaCheck;
import java.util.List;

/** Checks a value as a reply's. The validator itself is loaded only when a value is checked. */
public final class ResponseCheck implements SchemaCheck {
    @Override
    public List<Violation> violations(Object tree, Descriptor schema) {
        return Validator.ofResponse(tree, schema);
    }
}
