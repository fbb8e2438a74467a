package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses a chain of {@code allOf} that is too long: each link repeats all before it, in time and in source. */
final class Chains {
    private final Map<SchemaNode, Integer> lengths = new HashMap<>();

    private Chains() {}

    static void limit(List<SchemaNode> schemas, Diagnostics diagnostics) {
        Chains chains = new Chains();
        for (SchemaNode schema : schemas) {
            if (chains.length(schema, 0) > Limits.ALL_OF_CHAIN) {
                diagnostics.report(
                        Rule.LIMIT_EXCEEDED,
                        schema.source,
                        "This schema extends a chain of more than " + Limits.ALL_OF_CHAIN + " others through allOf.");
                // Nothing is generated after an error, and the other faults are still found in good time.
                schemas.forEach(each -> each.applied.remove("allOf"));
                return;
            }
        }
    }

    /** The number of links below a schema. Counting stops just past the limit. */
    private int length(SchemaNode schema, int depth) {
        List<SchemaNode> parts = schema.all("allOf");
        if (parts.isEmpty() || depth > Limits.ALL_OF_CHAIN) {
            return 0;
        }
        // A schema that is met again within itself adds nothing.
        Integer known = lengths.putIfAbsent(schema, 0);
        if (known != null) {
            return known;
        }
        int length = 0;
        for (SchemaNode part : parts) {
            length = Math.max(length, 1 + length(part, depth + 1));
        }
        lengths.put(schema, length);
        return length;
    }
}
