package dev.stubwright.internal.schema;

import dev.stubwright.Payload;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.json.UntypedBytes;
import dev.stubwright.support.ModelBase;
import dev.stubwright.support.Models;
import dev.stubwright.support.WireEnum;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns the Java values that callers hand over into a tree, which shares nothing mutable with them. */
final class JavaValues {
    /** Deep enough for any data, and shallow enough to meet a map that holds itself before the stack ends. */
    private static final int MAX_DEPTH = 1000;

    private JavaValues() {}

    static Object tree(@Nullable Object value, Descriptor schema, Place place) {
        return tree(value, schema, place, 0);
    }

    private static Object tree(@Nullable Object given, Descriptor schema, Place place, int depth) {
        if (given == null) {
            return JsonNull.NULL;
        }
        ValueShape shape = schema.shape();
        Object value = shape.conversion == null ? given : UserConverters.write(shape.conversion, given, place);
        value = shape.jdkType == null ? value : JdkValues.write(shape.jdkType, value, schema, place);
        if (value instanceof String || value instanceof Long || value instanceof Boolean || isTree(value)) {
            return value;
        }
        if (value instanceof ModelBase model) {
            return Models.treeOf(model);
        }
        if (value instanceof TypedViews.OfTree view) {
            return view.tree();
        }
        if (depth > MAX_DEPTH) {
            throw Place.ROOT.fault("The value holds itself, or nests more than " + MAX_DEPTH + " deep");
        }
        if (value instanceof Optional<?> optional) {
            return tree(optional.orElse(null), schema, place, depth + 1);
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String name = String.valueOf(entry.getKey());
                members.put(name, tree(entry.getValue(), schema.shape().member(name), place.child(name), depth + 1));
            }
            return JsonObject.untyped(members);
        }
        Iterable<?> sequence = sequence(value);
        if (sequence != null) {
            List<Object> items = new ArrayList<>();
            for (Object item : sequence) {
                items.add(tree(item, schema.shape().item(), place.child(items.size()), depth + 1));
            }
            return JsonArray.untyped(items);
        }
        return scalar(value, schema, place);
    }

    private static boolean isTree(Object value) {
        return JsonTrees.isContainer(value)
                || value instanceof JsonNull
                || value instanceof Numeral
                || value instanceof Payload
                || value instanceof UntypedBytes;
    }

    private static @Nullable Iterable<?> sequence(Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (value instanceof int[] array) {
            return Arrays.stream(array).boxed().toList();
        }
        if (value instanceof long[] array) {
            return Arrays.stream(array).boxed().toList();
        }
        if (value instanceof double[] array) {
            return Arrays.stream(array).boxed().toList();
        }
        return value instanceof Iterable<?> items && !(value instanceof Path) ? items : null;
    }

    private static Object scalar(Object value, Descriptor schema, Place place) {
        if (value instanceof Number number) {
            Object numeral = Numeral.of(number);
            if (numeral == null) {
                throw place.fault("JSON has no number " + number);
            }
            return numeral;
        }
        if (value instanceof WireEnum constant) {
            if (constant instanceof Enum<?> named && named.name().equals("UNRECOGNIZED")) {
                throw place.fault("UNRECOGNIZED stands for no one value; pass the value itself with set(name, value)");
            }
            return tree(constant.value(), Descriptor.ANY, place);
        }
        if (value instanceof byte[] bytes) {
            Kind kind = schema.shape().kind;
            if (kind == Kind.BINARY || kind == Kind.ANY) {
                return kind == Kind.BINARY ? Payload.of(bytes.clone()) : new UntypedBytes(bytes.clone());
            }
            return (kind == Kind.BASE64_URL ? Base64.getUrlEncoder() : Base64.getEncoder()).encodeToString(bytes);
        }
        if (value instanceof Path path) {
            return Payload.of(path);
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof UUID
                || value instanceof URI) {
            return value.toString();
        }
        Object time = TimeFormats.tree(value, schema);
        if (time != null) {
            return time;
        }
        throw place.fault("A " + value.getClass().getName() + " has no JSON form; pass a model, map, list or scalar");
    }
}
