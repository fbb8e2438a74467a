package dev.stubwright.internal.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.TimeSpelling;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.schema.Bounds;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.Union;
import dev.stubwright.internal.schema.ValueShape;
import dev.stubwright.internal.validate.Validator;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes up a value for a schema. It meets types, lists of values, formats, simple bounds and simple patterns. */
public final class Samples {
    /** Optional members are left out below this depth, and everything below the other, so that any schema ends. */
    private static final int OPTIONAL_DEPTH = 2;

    private static final int MAX_DEPTH = 12;
    private static final int MAX_VALUES = 10_000;
    private static final int MAX_COUNT = 1000;

    private final boolean request;
    private int values;

    private Samples(boolean request) {
        this.request = request;
    }

    /** A value for a request has only what is required, and takes nothing from examples. */
    public static Object of(Descriptor schema, boolean request) {
        return new Samples(request).value(schema, 0);
    }

    private Object value(Descriptor schema, int depth) {
        ValueShape shape = schema.shape();
        values++;
        if (!request) {
            for (Object example : schema.notes().examples) {
                if (Validator.ofResponse(example, schema).isEmpty() && shape.admits(example)) {
                    return example;
                }
            }
        }
        for (Object listed : schema.values()) {
            if (!listed.equals("")) {
                return listed;
            }
        }
        String typed =
                shape.jdkType == null || shape.kind.type != Schema.Type.STRING ? null : spelling(shape.jdkType, schema);
        if (typed != null) {
            return typed;
        }
        boolean spent = depth > MAX_DEPTH || values > MAX_VALUES;
        return switch (shape.kind) {
            case BOOLEAN -> true;
            case INT, LONG, FLOAT, DOUBLE, DECIMAL -> number(schema);
            case DATE -> "2020-01-02";
            case DATE_TIME -> "2020-01-02T03:04:05Z";
            case UUID -> "00000000-0000-4000-8000-000000000000";
            case BASE64, BASE64_URL -> "dGV4";
            case BINARY -> Payload.of("bytes".getBytes(UTF_8));
            case STRING, ANY -> text(schema);
            case LIST -> list(schema, depth, spent);
            case MAP, OBJECT -> spent ? JsonObject.untyped(Map.of()) : object(schema, depth);
            case UNION -> variant(shape.union(), depth, spent);
        };
    }

    /** Null where a sample of the schema's own kind is one of the type too. */
    private static @Nullable String spelling(JdkType type, Descriptor schema) {
        return switch (type) {
            case INTEGER, LONG, DOUBLE, BIG_INTEGER, BIG_DECIMAL -> "1";
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                switch (TimeSpelling.of(schema.format().orElse(""))) {
                    case RFC_3339 -> "2020-01-02T03:04:05Z";
                    case HTTP_DATE -> "Thu, 02 Jan 2020 03:04:05 GMT";
                    case UNIX_TIME -> "1577934245";
                };
            case LOCAL_DATE_TIME -> "2020-01-02T03:04:05";
            case LOCAL_DATE -> "2020-01-02";
            case LOCAL_TIME -> "03:04:05";
            case OFFSET_TIME -> "03:04:05Z";
            case DURATION, PERIOD -> "P1D";
            case YEAR -> "2020";
            case YEAR_MONTH -> "2020-01";
            case MONTH_DAY -> "--01-02";
            case ZONE_ID -> "UTC";
            case UUID -> "00000000-0000-4000-8000-000000000000";
            case LOCALE -> "en";
            case CURRENCY -> "EUR";
            case STRING, URI, UNPADDED_BYTES -> null;
        };
    }

    private static Object number(Descriptor schema) {
        BigDecimal step =
                Objects.requireNonNullElse(bounds(schema, own -> own.multipleOf != null).multipleOf, BigDecimal.ONE);
        BigDecimal value = within(step, step, bounds(schema, own -> own.minimum != null).minimum, 1, false);
        value = within(value, step, bounds(schema, own -> own.exclusiveMinimum != null).exclusiveMinimum, 1, true);
        value = within(value, step, bounds(schema, own -> own.maximum != null).maximum, -1, false);
        value = within(value, step, bounds(schema, own -> own.exclusiveMaximum != null).exclusiveMaximum, -1, true);
        return requireNonNull(Numeral.of(value));
    }

    /** The value, or the nearest step inside a bound; {@code sign} is positive for a lower one. */
    private static BigDecimal within(
            BigDecimal value, BigDecimal step, @Nullable BigDecimal bound, int sign, boolean exclusive) {
        if (bound == null || !Numeral.isModest(bound) || step.signum() <= 0 || value.compareTo(bound) * sign > 0) {
            return value;
        }
        BigDecimal edge = bound.divide(step, 0, sign > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .multiply(step);
        return exclusive && edge.compareTo(bound) == 0 ? edge.add(step.multiply(BigDecimal.valueOf(sign))) : edge;
    }

    /** The bounds of this schema that pass a test, else those of the one whose shape it borrows. */
    private static Bounds bounds(Descriptor schema, Predicate<Bounds> stated) {
        Bounds own = schema.keywords().bounds;
        Descriptor like = schema.like();
        return like == null || stated.test(own) ? own : bounds(like, stated);
    }

    private static String text(Descriptor schema) {
        String pattern = bounds(schema, own -> own.pattern != null).pattern;
        String matching = pattern == null
                ? null
                : PatternSamples.of(
                        pattern,
                        count(
                                bounds(schema, own -> own.length.min() != null)
                                        .length
                                        .min(),
                                1));
        if (matching != null) {
            return matching;
        }
        String text = switch (schema.format().orElse("")) {
            case "uri", "url" -> "https://example.com/";
            case "email" -> "name@example.com";
            default -> "text";
        };
        String padded = text
                + "x"
                        .repeat(Math.max(
                                0,
                                count(
                                                bounds(schema, own -> own.length.min() != null)
                                                        .length
                                                        .min(),
                                                0)
                                        - text.length()));
        return padded.substring(
                0,
                Math.min(
                        padded.length(),
                        count(
                                bounds(schema, own -> own.length.max() != null)
                                        .length
                                        .max(),
                                MAX_COUNT)));
    }

    private static int count(@Nullable Long count, int otherwise) {
        return count == null ? otherwise : (int) Math.max(0, Math.min(count, MAX_COUNT));
    }

    private Object list(Descriptor schema, int depth, boolean spent) {
        int wanted = Math.max(
                count(bounds(schema, own -> own.items.min() != null).items.min(), 0), depth <= OPTIONAL_DEPTH ? 1 : 0);
        List<Object> items = new ArrayList<>();
        while (!spent
                && values <= MAX_VALUES
                && items.size()
                        < Math.min(
                                wanted,
                                count(
                                        bounds(schema, own -> own.items.max() != null)
                                                .items
                                                .max(),
                                        MAX_COUNT))) {
            items.add(value(schema.shape().item(items.size()), depth + 1));
        }
        return JsonArray.untyped(items);
    }

    private JsonObject object(Descriptor schema, int depth) {
        ValueShape shape = schema.shape();
        Map<String, Object> members = new LinkedHashMap<>();
        // An object may offer sets of required properties, of which only one may be met.
        List<Descriptor> sets = shape.owner().keywords().alternatives();
        List<String> chosen = sets.isEmpty() ? List.of() : sets.get(0).keywords().required;
        for (Field field : shape.fields) {
            boolean wanted = field.required()
                    || chosen.contains(field.name)
                    || (!request && sets.isEmpty() && depth < OPTIONAL_DEPTH && !field.schema.isNever());
            if (field.fill != null) {
                members.put(field.name, field.fill);
            } else if (wanted && !(request ? field.readOnly() : field.writeOnly())) {
                boolean stop =
                        depth > OPTIONAL_DEPTH && field.schema.nullable() && field.schema.type() == Schema.Type.OBJECT;
                members.put(field.name, stop ? JsonNull.NULL : value(field.schema, depth + 1));
            }
        }
        for (String name : schema.requiredNames()) {
            if (shape.field(name) == null) {
                members.put(name, value(shape.rest(), depth + 1));
            }
        }
        return JsonObject.untyped(members);
    }

    private Object variant(Union union, int depth, boolean spent) {
        if (union.leaves.isEmpty() || spent) {
            return JsonObject.untyped(Map.of());
        }
        Descriptor leaf = union.leaves.get(0);
        Object value = value(leaf, depth + 1);
        String tag = union.valueFor(leaf.shape());
        if (value instanceof JsonObject object && tag != null && union.property != null) {
            Map<String, Object> members = new LinkedHashMap<>(object.members());
            members.put(union.property, Scalars.parse(tag, leaf.shape().member(union.property)));
            return JsonObject.untyped(members);
        }
        return value;
    }
}
