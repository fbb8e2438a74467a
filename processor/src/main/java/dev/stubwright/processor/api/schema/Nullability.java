package dev.stubwright.processor.api.schema;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import java.util.HashSet;
import java.util.Set;

/** Whether a schema allows null, as its author meant it: one that says so outweighs the parts that it builds on. */
final class Nullability {
    private enum Verdict {
        YES,
        NO,
        SILENT
    }

    private Nullability() {}

    static boolean of(SchemaNode schema) {
        Verdict verdict = verdict(schema, new HashSet<>(2));
        return verdict == Verdict.YES
                || (verdict == Verdict.SILENT && schema.shape().kind() == Kind.ANY);
    }

    private static Verdict verdict(SchemaNode schema, Set<SchemaNode> seen) {
        if (schema.nullable
                || schema.expectsNull
                || schema.types.contains("null")
                || (schema.values != null && schema.values.contains(JsonNull.NULL))) {
            return Verdict.YES;
        }
        if (schema.never || !schema.types.isEmpty() || schema.values != null) {
            return Verdict.NO;
        }
        if (!seen.add(schema)) {
            return Verdict.SILENT;
        }
        Verdict result = Verdict.SILENT;
        for (SchemaNode part : schema.all("allOf")) {
            Verdict own = verdict(part, seen);
            result = result == Verdict.NO || own == Verdict.SILENT ? result : own;
        }
        for (SchemaNode variant : Conjunction.alternativesOf(schema)) {
            result = result != Verdict.NO && verdict(variant, seen) == Verdict.YES ? Verdict.YES : result;
        }
        return result;
    }
}
