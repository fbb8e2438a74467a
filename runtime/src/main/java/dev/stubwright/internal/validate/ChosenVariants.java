package dev.stubwright.internal.validate;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.ValueShape;

/**
 * A union's value is read as the variant that it resembles most, and may be valid only as another. This reports what
 * the accessors of the chosen variants would then fail on.
 */
final class ChosenVariants {
    private ChosenVariants() {}

    static void check(Validator validator, Object value, Descriptor schema, Place place) {
        ValueShape shape = schema.shape();
        if (shape.kind == Kind.ANY) {
            return;
        }
        if (shape.kind == Kind.UNION) {
            Descriptor chosen = JsonTrees.isContainer(value) ? shape.union().leafOf(value) : null;
            if (chosen != null) {
                check(validator, value, chosen, place);
            }
        } else if (value instanceof JsonObject object && shape.admits(value)) {
            checkMembers(validator, object, shape, place);
        } else if (value instanceof JsonArray array && shape.kind == Kind.LIST) {
            for (int i = 0; i < array.items.size(); i++) {
                check(validator, array.items.get(i), shape.item(), place.child(i));
            }
        } else if (Scalars.typed(value, shape.kind) == null && !validator.fits(value, schema)) {
            validator.fail(place, "must be " + shape.kind.expectation + " in the variant that it is read as");
        }
    }

    private static void checkMembers(Validator validator, JsonObject object, ValueShape shape, Place place) {
        for (Field field : shape.fields) {
            if (field.required() && !field.writeOnly() && object.get(field.name) == null) {
                validator.fail(place.child(field.name), "is required in the variant that it is read as");
            }
        }
        object.members().forEach((name, member) -> check(validator, member, shape.member(name), place.child(name)));
    }
}
