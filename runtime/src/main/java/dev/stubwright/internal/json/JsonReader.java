package dev.stubwright.internal.json;

import dev.stubwright.DataException;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.ParserMessages;
import java.time.ZoneId;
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
import tools.jackson.core.json.JsonReadFeature;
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

    /** Jackson keeps some thousands of the names that it has met, so only short ones may get into its table. */
    private static final int MAX_KEPT_NAME = 256;

    private final JsonFactory factory;
    private final Place root;

    private JsonReader(JsonFactory factory, Place root) {
        this.factory = factory;
        this.root = root;
    }

    private static JsonFactory factory(int maxDepth, int maxNumberLength, boolean keepsNames) {
        // The size of a body is limited where it is received, which also bounds its strings.
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxNestingDepth(maxDepth)
                .maxNumberLength(maxNumberLength)
                .maxStringLength(Integer.MAX_VALUE)
                .maxNameLength(keepsNames ? MAX_KEPT_NAME : Integer.MAX_VALUE)
                .build();
        return JsonFactory.builder()
                .streamReadConstraints(limits)
                .configure(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES, keepsNames)
                .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
    }

    public static JsonReader limitedTo(int maxDepth, int maxNumberLength) {
        Long limits = (long) maxDepth << Integer.SIZE | maxNumberLength;
        JsonReader reader = BY_LIMITS.get(limits);
        if (reader == null) {
            reader = new JsonReader(factory(maxDepth, maxNumberLength, true), Place.ROOT);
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

    /** A reader whose documents have their date-times with no offset in this zone. */
    public JsonReader inZone(@Nullable ZoneId zone) {
        return zone == null ? this : new JsonReader(factory, root.inZone(zone));
    }

    /** The place of a document that this reads. */
    public Place root() {
        return root;
    }

    public int maxDepth() {
        return factory.streamReadConstraints().getMaxNestingDepth();
    }

    /** With no guide, the tree is untyped. */
    public Object read(byte[] json, @Nullable Guide guide) {
        return read(json, guide, factory);
    }

    public Object read(String json, @Nullable Guide guide) {
        return read(json.startsWith("\uFEFF") ? json.substring(1) : json, guide, factory);
    }

    private Object read(Object json, @Nullable Guide guide, JsonFactory parsers) {
        JsonParser parser = null;
        try {
            parser = json instanceof byte[] bytes
                    ? parsers.createParser(ObjectReadContext.empty(), bytes)
                    : parsers.createParser(ObjectReadContext.empty(), (String) json);
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw Place.ROOT.fault("Malformed JSON: there is no value");
            }
            Object value = guide != null && first.isStructStart()
                    ? guide.container(parser, first, root)
                    : first.isStructStart() ? untyped(parser, first, root) : scalar(parser, first);
            if (parser.nextToken() != null) {
                throw Place.ROOT.fault("Malformed JSON: more follows the value");
            }
            return value;
        } catch (JacksonException e) {
            if (e instanceof StreamConstraintsException && parsers == factory) {
                // If it was a long name, the slower parser that keeps none reads on; any other limit stops that one
                // too.
                return read(
                        json,
                        guide,
                        factory(maxDepth(), factory.streamReadConstraints().getMaxNumberLength(), false));
            }
            throw malformed(
                    e,
                    parser == null
                            ? ""
                            : parser.streamReadContext().pathAsPointer().toString());
        } catch (StackOverflowError e) {
            throw Place.ROOT.fault("The JSON nests too deeply for this thread's stack; lower maxNestingDepth");
        } finally {
            if (parser != null) {
                parser.close();
            }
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
        String cause = ParserMessages.plain(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) {
            String option = cause.contains("nesting") ? "maxNestingDepth" : "maxNumberLength";
            return new DataException("The JSON is over the " + option + " limit: " + cause, pointer);
        }
        String where = e.getLocation() == null
                ? ""
                : " at line " + e.getLocation().getLineNr() + ", column "
                        + e.getLocation().getColumnNr();
        return new DataException("Malformed JSON" + where + ": " + cause, pointer);
    }

    public static Object scalar(JsonParser parser, JsonToken token) {
        if (token == JsonToken.VALUE_STRING) {
            return parser.getString();
        }
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        }
        if (token.isNumeric()) {
            // NaN and the infinities are no JSON, so they are kept as the strings that other servers write for them.
            String text = parser.getString();
            return text.charAt(text.length() - 1) <= '9' ? new Numeral(text) : text;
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
