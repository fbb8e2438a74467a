package dev.stubwright.internal.json;

import dev.stubwright.DataException;
import dev.stubwright.internal.format.JsonNull;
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

/** Reads any well-formed JSON, within limits and with nothing lost. Thread-safe. */
public final class JsonReader {
    /** Lays out the object or array that a parser stands at. */
    public interface Guide {
        Object container(JsonParser parser, JsonToken start, Place place);
    }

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

    public static PropertyNameMatcher matcherOf(List<String> slots) {
        List<Named> names = new ArrayList<>();
        for (String name : slots) {
            names.add(Named.fromString(name));
        }
        return DEFAULT.factory.constructNameMatcher(names, false);
    }

    public int maxDepth() {
        return maxDepth;
    }

    /** With no guide, the tree is untyped. */
    public Object read(byte[] json, @Nullable Guide guide) {
        try {
            return document(factory.createParser(ObjectReadContext.empty(), json), guide);
        } catch (JacksonException unknownEncoding) {
            throw malformed(unknownEncoding, "");
        }
    }

    public Object read(String json, @Nullable Guide guide) {
        String text = json.startsWith("\uFEFF") ? json.substring(1) : json;
        return document(factory.createParser(ObjectReadContext.empty(), text), guide);
    }

    private static Object document(JsonParser parser, @Nullable Guide guide) {
        try {
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw Place.ROOT.fault("Malformed JSON: there is no value");
            }
            Object value = guide != null && first.isStructStart()
                    ? guide.container(parser, first, Place.ROOT)
                    : untyped(parser);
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
        return token.isStructStart() ? untyped(parser, token, Place.ROOT) : scalar(parser, token);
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

    public static Object scalar(JsonParser parser, JsonToken token) {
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

    /** The object or array that the parser stands at, with no slots. */
    public static Object untyped(JsonParser parser, JsonToken start, Place place) {
        if (start == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
                items.add(
                        token.isStructStart()
                                ? untyped(parser, token, place.child(items.size()))
                                : scalar(parser, token));
            }
            return new JsonArray(SlotNames.NONE, items, place);
        }
        Map<String, Object> members = null;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken token = parser.nextToken();
            members = members == null ? new LinkedHashMap<>() : members;
            members.put(
                    name, token.isStructStart() ? untyped(parser, token, place.child(name)) : scalar(parser, token));
        }
        return JsonObject.untyped(members, place);
    }
}
