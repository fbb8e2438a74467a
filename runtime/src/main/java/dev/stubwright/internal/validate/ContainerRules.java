package dev.stubwright.internal.validate;

import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.Keywords;
import dev.stubwright.internal.schema.ValueShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The assertions on objects and arrays. */
final class ContainerRules {
    private ContainerRules() {}

    static boolean checkObject(
            Validator validator, JsonObject object, Descriptor schema, Place place, @Nullable Set<Object> evaluated) {
        Keywords keywords = schema.keywords();
        Map<String, Object> members = object.members();
        boolean fits =
                ValueRules.checkCount(validator, members.size(), keywords.bounds.properties, "properties", place);
        for (String name : keywords.required) {
            if (!members.containsKey(name)
                    && !isExcused(validator, ValueShape.of(object).field(name))
                    && !isExcused(validator, schema.shape().field(name))) {
                fits = validator.fail(place.child(name), "is required");
            }
        }
        for (Map.Entry<String, List<String>> dependent : keywords.dependentRequired.entrySet()) {
            String trigger = dependent.getKey();
            for (String name : dependent.getValue()) {
                if (members.containsKey(trigger) && !members.containsKey(name)) {
                    fits = validator.fail(place.child(name), "is required beside " + trigger);
                }
            }
        }
        Descriptor names = keywords.propertyNames;
        for (Map.Entry<String, Object> member : members.entrySet()) {
            String name = member.getKey();
            if (names != null && !validator.fits(name, names)) {
                fits = validator.fail(place.child(name), "has a name that is not allowed");
            }
            for (Descriptor applicable : schemasOf(name, keywords)) {
                fits &= validator.check(member.getValue(), applicable, place.child(name));
                mark(evaluated, name);
            }
        }
        return fits;
    }

    private static boolean isExcused(Validator validator, @Nullable Field field) {
        return field != null && (validator.request ? field.readOnly() : field.writeOnly());
    }

    private static List<Descriptor> schemasOf(String name, Keywords keywords) {
        List<Descriptor> schemas = new ArrayList<>(1);
        Descriptor declared = keywords.properties.get(name);
        if (declared != null) {
            schemas.add(declared);
        }
        keywords.patternProperties.forEach((pattern, schema) -> {
            if (EcmaPatterns.finds(pattern, name)) {
                schemas.add(schema);
            }
        });
        Descriptor rest = keywords.additionalProperties;
        return schemas.isEmpty() && rest != null ? List.of(rest) : schemas;
    }

    static boolean checkArray(
            Validator validator, JsonArray array, Keywords keywords, Place place, @Nullable Set<Object> evaluated) {
        List<Object> items = array.items;
        boolean fits = ValueRules.checkCount(validator, items.size(), keywords.bounds.items, "items", place);
        if (keywords.bounds.uniqueItems
                && items.stream().map(JsonTrees::key).distinct().count() < items.size()) {
            fits = validator.fail(place, "must not repeat an item");
        }
        List<Descriptor> prefix = keywords.prefixItems;
        Descriptor wanted = keywords.contains;
        int found = 0;
        for (int i = 0; i < items.size(); i++) {
            Descriptor schema = i < prefix.size() ? prefix.get(i) : keywords.items;
            if (schema != null) {
                fits &= validator.check(items.get(i), schema, place.child(i));
                mark(evaluated, i);
            }
            if (wanted != null && validator.fits(items.get(i), wanted)) {
                found++;
                mark(evaluated, i);
            }
        }
        if (wanted == null) {
            return fits;
        }
        if (found == 0 && keywords.bounds.contains.min() == null) {
            return validator.fail(place, "must have an item that fits contains");
        }
        return ValueRules.checkCount(validator, found, keywords.bounds.contains, "items that fit contains", place)
                && fits;
    }

    static boolean checkUnevaluated(
            Validator validator, Object value, Keywords keywords, Place place, Set<Object> evaluated) {
        boolean fits = true;
        Descriptor members = keywords.unevaluatedProperties;
        Descriptor items = keywords.unevaluatedItems;
        if (members != null && value instanceof JsonObject object) {
            for (Map.Entry<String, Object> member : object.members().entrySet()) {
                if (evaluated.add(member.getKey())) {
                    fits &= validator.check(member.getValue(), members, place.child(member.getKey()));
                }
            }
        } else if (items != null && value instanceof JsonArray array) {
            for (int i = 0; i < array.items.size(); i++) {
                if (evaluated.add(i)) {
                    fits &= validator.check(array.items.get(i), items, place.child(i));
                }
            }
        }
        return fits;
    }

    private static void mark(@Nullable Set<Object> evaluated, Object nameOrIndex) {
        if (evaluated != null) {
            evaluated.add(nameOrIndex);
        }
    }
}
