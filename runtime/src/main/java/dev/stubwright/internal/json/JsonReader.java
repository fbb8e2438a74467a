package dev.stubwright.internal.json;

import dev.stubwright.DataException;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.ValueShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.Named;

/** The one reader: any well-formed JSON, by any schema, with nothing lost. Thread-safe. */
public final class JsonReader {
    private static final Map<Long, JsonReader> BY_LIMITS = new ConcurrentHashMap<>();

    public static final JsonReader DEFAULT = limitedTo(500, 1000);

    private final JsonFactory factory;
    private final int maxDepth;

    private JsonReader(int maxDepth, int maxNumberLength) {
        this.maxDepth = maxDepth;
        // The size of a body is limited where it is received, which also bounds its strings.
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxNestingDepth(maxDepth)
                .maxNumberLength(maxNumberLength)
                .maxStringLength(Integer.MAX_VALUE)
                .maxNameLength(Integer.MAX_VALUE)
                .build();
        factory = JsonFactory.builder()
                .streamReadConstraints(limits)
                .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .build();
    }

    public static JsonReader limitedTo(int maxDepth, int maxNumberLength) {
        Long limits = (long) maxDepth << Integer.SIZE | maxNumberLength;
        JsonReader reader = BY_LIMITS.get(limits);
        if (reader == null) {
            reader = new JsonReader(maxDepth, maxNumberLength);
            BY_LIMITS.put(limits, reader);
        }
        return reader;
    }

    public static PropertyNameMatcher matcherOf(Field[] fields) {
        List<Named> names = new ArrayList<>();
        for (Field field : fields) {
            names.add(Named.fromString(field.name));
        }
        return DEFAULT.factory.constructNameMatcher(names, false);
    }

    public int maxDepth() {
        return maxDepth;
    }

    public Object read(byte[] json, Descriptor schema) {
        try {
            return document(factory.createParser(ObjectReadContext.empty(), json), schema);
        } catch (JacksonException unknownEncoding) {
            throw malformed(unknownEncoding, "");
        }
    }

    public Object read(String json, Descriptor schema) {
        String text = json.startsWith("\uFEFF") ? json.substring(1) : json;
        return document(factory.createParser(ObjectReadContext.empty(), text), schema);
    }

    private static Object document(JsonParser parser, Descriptor schema) {
        try {
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw Place.ROOT.fault("Malformed JSON: there is no value");
            }
            Object value = first.isStructStart() ? container(parser, first, schema, Place.ROOT) : scalar(parser, first);
            if (parser.nextToken() != null) {
                throw Place.ROOT.fault("Malformed JSON: more follows the value");
            }
            return value;
        } catch (JacksonException e) {
            throw malformed(e, parser.streamReadContext().pathAsPointer().toString());
        } catch (StackOverflowError e) {
            throw Place.ROOT.fault("The JSON nests too deeply for this thread's stack; lower maxNestingDepth");
        } finally {
            parser.close();
        }
    }

    /** For a value that another parser, such as that of a user's mapper, stands at. */
    public static Object untyped(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.PROPERTY_NAME || token == JsonToken.END_OBJECT) {
            // A mapper may have stepped into the object before it asks.
            Map<String, Object> members = new LinkedHashMap<>();
            for (; token == JsonToken.PROPERTY_NAME; token = parser.nextToken()) {
                String name = parser.currentName();
                parser.nextToken();
                members.put(name, untyped(parser));
            }
            return JsonObject.untyped(members);
        }
        return token.isStructStart() ? container(parser, token, Descriptor.ANY, Place.ROOT) : scalar(parser, token);
    }

    private static DataException malformed(JacksonException e, String pointer) {
        String cause = e.getOriginalMessage();
        if (e instanceof StreamConstraintsException) {
            String option = cause.contains("nesting") ? "maxNestingDepth" : "maxNumberLength";
            return new DataException(
                    "The JSON is over the " + option + " limit: " + cause.replaceAll(", from `.*`", ""), pointer);
        }
        String where = e.getLocation() == null
                ? ""
                : " at line " + e.getLocation().getLineNr() + ", column "
                        + e.getLocation().getColumnNr();
        return new DataException(
                "Malformed JSON" + where + ": " + cause.replaceAll(" \\(start marker at .*", ""), pointer);
    }

    private static Object scalar(JsonParser parser, JsonToken token) {
        if (token == JsonToken.VALUE_STRING) {
            return parser.getString();
        }
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        }
        if (token.isNumeric()) {
            return new Numeral(parser.getString());
        }
        return token == JsonToken.VALUE_NULL ? JsonNull.NULL : Boolean.valueOf(token == JsonToken.VALUE_TRUE);
    }

    private static Object container(JsonParser parser, JsonToken token, Descriptor schema, Place place) {
        boolean object = token == JsonToken.START_OBJECT;
        ValueShape shape = schema.shape();
        if (shape.kind == Kind.UNION) {
            Descriptor only = shape.union().onlyCandidate(object);
            if (only == null) {
                // The discriminator may stand last, so the value is read once untyped and then bound.
                return Binder.incoming().bind(container(parser, token, Descriptor.ANY, place), schema, place);
            }
            shape = only.shape();
        }
        return object ? object(parser, shape.forObject(), place) : array(parser, shape.forArray(), place);
    }

    private static JsonArray array(JsonParser parser, ValueShape shape, Place place) {
        List<Object> items = new ArrayList<>();
        Descriptor item = shape.item();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(
                    token.isStructStart()
                            ? container(parser, token, item, place.child(items.size()))
                            : scalar(parser, token));
        }
        return new JsonArray(shape, items, place);
    }

    private static JsonObject object(JsonParser parser, ValueShape shape, Place place) {
        @Nullable Object[] slots = JsonObject.slotsFor(shape);
        Map<String, Object> extras = null;
        PropertyNameMatcher matcher = shape.matcher();
        while (true) {
            Field field;
            String name;
            if (matcher == null) {
                name = parser.nextName();
                if (name == null) {
                    break;
                }
                field = shape.field(name);
            } else {
                int slot = parser.nextNameMatch(matcher);
                if (slot == PropertyNameMatcher.MATCH_END_OBJECT) {
                    break;
                }
                name = slot >= 0 ? shape.fields[slot].name : parser.currentName();
                field = slot >= 0 ? shape.fields[slot] : shape.field(name);
            }
            JsonToken token = parser.nextToken();
            Object value = token.isStructStart()
                    ? container(parser, token, field == null ? shape.rest() : field.schema, place.child(name))
                    : scalar(parser, token);
            if (field != null) {
                slots[field.slot] = value;
            } else {
                if (extras == null) {
                    extras = new LinkedHashMap<>();
                }
                extras.put(name, value);
            }
        }
        return new JsonObject(shape, slots, extras, place);
    }
}
