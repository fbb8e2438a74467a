package dev.stubwright.internal.schema;

import dev.stubwright.DataException;
import dev.stubwright.Model;
import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import dev.stubwright.support.Conversion;
import dev.stubwright.support.WireEnum;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows values of the tree as the Java types that generated code declares. A mismatch surfaces here. */
public final class TypedViews {
    private TypedViews() {}

    /** A view that hands its tree back whole, values that it cannot type included. */
    interface OfTree {
        Object tree();
    }

    /** The typed value; null and absent are mismatches. */
    public static Object required(@Nullable Object value, Descriptor schema, Place place) {
        return required(value, schema, place, "");
    }

    private static Object required(@Nullable Object value, Descriptor schema, Place place, String advice) {
        Object typed = unconverted(value, schema, place, advice);
        Conversion<?, ?> conversion = schema.shape().conversion;
        return conversion == null || !schema.converts ? typed : UserConverters.read(conversion, typed, place);
    }

    private static Object unconverted(@Nullable Object value, Descriptor schema, Place place, String advice) {
        Object typed = value == null ? null : typed(value, schema, place);
        if (typed == null && value != null && schema.shape().jdkType == null) {
            Object respelled = GenerousReadings.respelled(value, schema.shape(), place);
            typed = respelled != null
                    ? typed(respelled, schema, place)
                    : GenerousReadings.nonFinite(value, schema.shape().kind);
        }
        if (typed == null) {
            throw mismatch(value, schema, place, advice);
        }
        return typed;
    }

    /** A declared property's typed value. Null is a mismatch only if the accessor cannot say "empty". */
    public static @Nullable Object property(JsonObject object, int slot, boolean required) {
        Object value = object.slots[slot];
        if (!required && (value == null || value instanceof JsonNull)) {
            return null;
        }
        Field field = ValueShape.of(object).fields[slot];
        if (value instanceof String && field.schema.shape().isPlainString()) {
            return value;
        }
        if (!required && isEmptyText(value) && GenerousReadings.meansNone(value, field.schema)) {
            return null;
        }
        return required(value, field.schema, object.place.child(field.name), "; get(name) gives it as it came");
    }

    /** A property's value, read by a schema that it was not laid out by. */
    public static @Nullable Object member(@Nullable Object value, Descriptor schema, Place place, boolean required) {
        if (!required && (value == null || value instanceof JsonNull || GenerousReadings.meansNone(value, schema))) {
            return null;
        }
        return required(value == null ? null : Binder.incoming().bind(value, schema, place), schema, place);
    }

    /** An item's or a map value's typed value, which is null where the schema allows that. */
    public static @Nullable Object element(Object value, Descriptor schema, Place place) {
        // A schema that leaves its type to be inferred allows null without saying so.
        boolean allowedNull = value instanceof JsonNull
                && (schema.nullable() || schema.validate(value).isEmpty());
        boolean none = allowedNull || (isEmptyText(value) && GenerousReadings.meansNone(value, schema));
        return none ? null : required(value, schema, place);
    }

    private static boolean isEmptyText(@Nullable Object value) {
        return value instanceof String text && text.isEmpty();
    }

    private static @Nullable Object typed(Object value, Descriptor schema, Place place) {
        ValueShape shape = schema.shape();
        return switch (shape.kind) {
            case ANY -> JsonTrees.plain(value);
            case OBJECT -> value instanceof JsonObject object ? shape.create(0, object) : null;
            case LIST -> value instanceof JsonArray array ? new ListView(array, shape.item()) : null;
            case MAP -> value instanceof JsonObject object ? new MapView(object, shape.typedRest()) : null;
            case UNION -> variant(value, shape, place);
            default ->
                shape.jdkType != null
                        ? JdkValues.read(shape.jdkType, value, schema, place)
                        : shape.constants().isEmpty() ? Scalars.typed(value, shape.kind) : constant(value, shape);
        };
    }

    private static @Nullable Object constant(Object value, ValueShape shape) {
        List<WireEnum> constants = shape.constants();
        Integer index = shape.owner().allowed().get(JsonTrees.key(value));
        if (index != null) {
            return constants.get(index);
        }
        return shape.admits(value) ? constants.get(constants.size() - 1) : null;
    }

    /** The leaf that a value of a union is, or null if it is unknown. */
    public static @Nullable Descriptor variantOf(Object value, ValueShape union) {
        Descriptor bound = union.union().leafOf(value);
        return bound != null ? bound : new VariantChooser(false).choose(union, value);
    }

    private static Object variant(Object value, ValueShape union, Place place) {
        Descriptor leaf = value instanceof JsonNull ? null : variantOf(value, union);
        leaf = leaf != null ? leaf : GenerousReadings.variant(value, union.union(), place);
        if (leaf == null) {
            return union.create(0, new VariantData(value, union.owner(), place));
        }
        Object bound = Binder.incoming().bind(value, leaf, place);
        if (leaf.shape().kind == Kind.OBJECT) {
            return unconverted(bound, leaf, place, "");
        }
        return union.create(1 + union.union().wrapperIndex(leaf), new VariantData(bound, leaf, place));
    }

    /** Wraps a caller's value as the union's variant at this index of {@link Union#wrapped}. */
    public static Model wrap(Descriptor union, int index, Object value) {
        Descriptor leaf = union.shape().union().wrapped().get(index);
        return wrapTree(union, index, Binder.outgoing().accept(value, leaf, Place.ROOT), Place.ROOT);
    }

    /** The same for a value that is a tree already. */
    public static Model wrapTree(Descriptor union, int index, Object tree, Place place) {
        Descriptor leaf = union.shape().union().wrapped().get(index);
        return union.shape().create(1 + index, new VariantData(Binder.outgoing().bind(tree, leaf, place), leaf, place));
    }

    /** A model with nothing in it, which for a union is an unknown variant; null if the schema has no class. */
    public static @Nullable Model blank(Descriptor schema) {
        ValueShape shape = schema.shape();
        if (shape.kind == Kind.UNION) {
            return shape.create(0, new VariantData(JsonNull.NULL, shape.owner(), Place.ROOT));
        }
        return shape.kind == Kind.OBJECT
                ? shape.create(0, new JsonObject(shape, shape.newSlots(), null, Place.ROOT))
                : null;
    }

    /** The members of an object that its schema does not declare. */
    public static Map<String, @Nullable Object> extras(JsonObject object) {
        JsonObject rest = JsonObject.untyped(object.extras, object.place);
        return new MapView(rest, ValueShape.of(object).typedRest());
    }

    private static DataException mismatch(@Nullable Object value, Descriptor schema, Place place, String advice) {
        Kind kind = schema.shape().kind;
        JdkType chosen = schema.shape().jdkType;
        if (chosen != null && value != null) {
            return place.fault("found " + JsonTrees.describe(value) + " that " + chosen.javaClass.getSimpleName()
                    + " cannot hold" + advice);
        }
        if (value == null) {
            return place.fault("expected " + kind.expectation + ", but the required property is missing");
        }
        if (kind == Kind.DATE_TIME && Numeral.isNumber(value)) {
            return place.fault("expected a date-time, found the number " + value
                    + ", whose size does not tell seconds from milliseconds" + advice);
        }
        String found =
                schema.admits(value) ? JsonTrees.describe(value) + " that is not one" : JsonTrees.describe(value);
        String allowed =
                schema.validate(value).isEmpty() ? ", which the schema allows but its Java type cannot hold" : "";
        return place.fault("expected " + kind.expectation + ", found " + found + allowed + advice);
    }
}
