package dev.stubwright.processor.emit;

import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A schema's limits, its default and an example, as sentences of Javadoc. */
final class Facts {
    private static final int MAX_VALUE_LENGTH = 100;

    private static final List<Map.Entry<String, String>> LIMITS = List.of(
            Map.entry("minimum", "At least %s."),
            Map.entry("exclusiveMinimum", "More than %s."),
            Map.entry("maximum", "At most %s."),
            Map.entry("exclusiveMaximum", "Less than %s."),
            Map.entry("multipleOf", "A multiple of %s."),
            Map.entry("minLength", "Least length: %s."),
            Map.entry("maxLength", "Greatest length: %s."),
            Map.entry("minItems", "Fewest items: %s."),
            Map.entry("maxItems", "Most items: %s."),
            Map.entry("minProperties", "Fewest properties: %s."),
            Map.entry("maxProperties", "Most properties: %s."));

    private Facts() {}

    static String of(SchemaNode schema) {
        List<String> facts = new ArrayList<>(0);
        Map<String, Object> limits = schema.allAssertions();
        for (Map.Entry<String, String> limit : limits.isEmpty() ? List.<Map.Entry<String, String>>of() : LIMITS) {
            Object bound = limits.get(limit.getKey());
            if (bound != null) {
                facts.add(limit.getValue().replace("%s", bound.toString()));
            }
        }
        if (Boolean.TRUE.equals(limits.get("uniqueItems"))) {
            facts.add("No item may repeat.");
        }
        if (limits.get("pattern") instanceof String pattern && pattern.length() <= 2 * MAX_VALUE_LENGTH) {
            facts.add("Pattern: " + Javadoc.code(pattern) + ".");
        }
        List<Object> allowed = schema.shape().isClass() ? List.of() : schema.allowedValues();
        value("Always ", allowed.size() == 1 ? allowed.get(0) : null, facts);
        value("Default: ", schema.annotation("default"), facts);
        if (schema.annotation("examples") instanceof List<?> examples && !examples.isEmpty()) {
            value("Example: ", examples.get(0), facts);
        }
        if (schema.takesBlank()) {
            facts.add("It may also be the empty string, which <code>set</code> sends.");
        }
        return String.join(" ", facts);
    }

    /** A long value, or one with a structure of its own, is left to the description. */
    private static void value(String label, @Nullable Object value, List<String> facts) {
        boolean flat = value instanceof List<?> items ? items.stream().allMatch(Facts::isScalar) : isScalar(value);
        String text = flat ? String.valueOf(value) : "";
        if (flat && text.length() <= MAX_VALUE_LENGTH) {
            facts.add(label + Javadoc.code(text) + ".");
        }
    }

    private static boolean isScalar(@Nullable Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean;
    }
}
