package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Names a union's inline variant by what it says, so that a variant added before it renames nothing. */
final class VariantNames {
    private static final int MAX_TITLE_LENGTH = 50;

    private VariantNames() {}

    /** Empty for a variant that is no class: its items are then simply the union's. */
    static String of(SchemaNode variant) {
        SchemaNode member = variant.member() == null ? variant : variant.member();
        SchemaNode named =
                member.all("allOf").size() == 1 && member.byName("properties").isEmpty() ? member.one("allOf") : null;
        String name = member.name() != null || named == null ? member.name() : named.name();
        String title = member.field("title");
        if (name != null || (title != null && !title.isBlank() && title.length() <= MAX_TITLE_LENGTH)) {
            return Words.suffix(name != null ? name : requireNonNull(title));
        }
        if (!variant.isShaped() || !variant.shape().isClass()) {
            return "";
        }
        Shape shape = variant.shape();
        if (shape.kind() != Kind.OBJECT) {
            return shape.isEnum() ? "Option" : "Choice";
        }
        List<SchemaNode> siblings = siblingsOf(variant);
        for (Map.Entry<String, SchemaNode> field : shape.fields().entrySet()) {
            List<Object> values = field.getValue().allowedValues();
            if (values.size() == 1
                    && values.get(0) instanceof String tag
                    && !isSharedTag(field.getKey(), values, siblings)) {
                return Words.suffix(tag);
            }
        }
        List<String> names = new ArrayList<>(variant.allRequired());
        names.addAll(shape.fields().keySet());
        String telling = names.stream()
                .filter(property -> siblings.stream().noneMatch(other -> tells(other, property, variant)))
                .findFirst()
                .orElse(names.isEmpty() ? "" : names.get(0));
        return names.isEmpty() ? "Empty" : "With" + Words.suffix(telling);
    }

    private static List<SchemaNode> siblingsOf(SchemaNode variant) {
        SchemaNode union = requireNonNull(variant.site()).parent();
        return !union.isShaped()
                ? List.of()
                : union.shape().variants().stream()
                        .filter(other -> !other.equals(variant))
                        .toList();
    }

    private static boolean isSharedTag(String property, List<Object> values, List<SchemaNode> siblings) {
        return siblings.stream()
                .map(other -> other.shape().fields().get(property))
                .anyMatch(field -> field != null && field.allowedValues().equals(values));
    }

    /** Whether a property says as much of another variant as of this one. */
    private static boolean tells(SchemaNode other, String property, SchemaNode variant) {
        return variant.allRequired().contains(property)
                ? other.allRequired().contains(property)
                : other.shape().fields().containsKey(property);
    }
}
