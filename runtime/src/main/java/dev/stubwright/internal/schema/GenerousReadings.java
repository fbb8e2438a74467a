package dev.stubwright.internal.schema;

import dev.stubwright.DataException;
import dev.stubwright.Schema;
import dev.stubwright.internal.format.HttpDates;
import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.json.UntypedBytes;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which servers spell a value otherwise than its schema says, where that can mean only one thing. It is
 * asked only after the strict reading has failed, and changes no tree. docs/wire.md has the table.
 */
final class GenerousReadings {
    /** Between these, seconds are 1973 to 2103. A thousand times as many are the same years in milliseconds. */
    private static final BigDecimal FIRST_SECOND = new BigDecimal("1e8");

    private static final BigDecimal LAST_SECOND = new BigDecimal("4.2e9");

    private static final Pattern UUID_FORMS = Pattern.compile(
            "(?i)(?:urn:uuid:)?(\\p{XDigit}{8})(-?)(\\p{XDigit}{4})\\2(\\p{XDigit}{4})\\2(\\p{XDigit}{4})\\2(\\p{XDigit}{12})");

    /** Java adds a region to the offset, and Go an abbreviation. Go and Ruby put a space before the offset. */
    private static final Pattern DECORATED_OFFSET =
            Pattern.compile(" ?(Z|[+-]\\d\\d:?\\d\\d)(?:\\[[\\w/+-]+]| [A-Z]{3,5})?$");

    private static final int MAX_NUMBER_LENGTH = 1000;

    private GenerousReadings() {}

    /** Whether a value says that there is none, where an accessor can say so too. */
    static boolean meansNone(@Nullable Object value, Descriptor schema) {
        ValueShape shape = schema.shape();
        if (!"".equals(value) || shape.isPlainString()) {
            return false;
        }
        for (Descriptor each = schema; each != null; each = each.like()) {
            if (each.keywords().blank) {
                return true;
            }
        }
        if (shape.jdkType != null) {
            return shape.jdkType != JdkType.STRING
                    && shape.jdkType != JdkType.URI
                    && shape.jdkType != JdkType.UNPADDED_BYTES;
        }
        return shape.kind == Kind.DATE
                || shape.kind == Kind.DATE_TIME
                || shape.kind == Kind.LIST
                || shape.kind.type == Schema.Type.OBJECT;
    }

    /** A float or a double that JSON has no number for, or null. */
    static @Nullable Object nonFinite(Object value, Kind kind) {
        if (!(value instanceof String text) || (kind != Kind.DOUBLE && kind != Kind.FLOAT)) {
            return null;
        }
        double number = switch (text) {
            case "NaN" -> Double.NaN;
            case "Infinity", "+Infinity", "Inf", "+Inf", "INF", "+INF" -> Double.POSITIVE_INFINITY;
            case "-Infinity", "-Inf", "-INF" -> Double.NEGATIVE_INFINITY;
            default -> 0;
        };
        if (Double.isFinite(number)) {
            return null;
        }
        return kind == Kind.DOUBLE ? (Object) number : (Object) (float) number;
    }

    /**
     * The value as the schema would have had it spelled, or null if it has no such reading.
     *
     * @throws DataException if it has two
     */
    static @Nullable Object respelled(Object value, ValueShape shape, Place place) {
        if (value instanceof UntypedBytes) {
            return value.toString();
        }
        if (value instanceof JsonNull) {
            return shape.kind == Kind.LIST || shape.kind == Kind.MAP ? empty(shape, place) : null;
        }
        if (value instanceof JsonArray array) {
            return array.items.isEmpty() && shape.kind.type == Schema.Type.OBJECT ? empty(shape, place) : null;
        }
        String text = value instanceof String string ? string : "";
        return switch (shape.kind) {
            case BOOLEAN -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
            case INT, LONG, FLOAT, DOUBLE, DECIMAL -> quotedNumber(text);
            case STRING -> Numeral.isNumber(value) ? value.toString() : null;
            case OBJECT, MAP, LIST -> encodedTwice(text, shape, place);
            case UUID -> uuid(text);
            case DATE -> midnight(text);
            case DATE_TIME -> {
                OffsetDateTime time = dateTime(value, place);
                yield time == null ? null : DateTimes.format(time);
            }
            default -> null;
        };
    }

    private static Object empty(ValueShape shape, Place place) {
        return shape.kind == Kind.LIST
                ? new JsonArray(shape, List.of(), place)
                : new JsonObject(shape, shape.newSlots(), null, place);
    }

    /** A handler that returns JSON text has it made into JSON once more. */
    private static @Nullable Object encodedTwice(String text, ValueShape shape, Place place) {
        if (!text.stripLeading().startsWith(shape.kind == Kind.LIST ? "[" : "{")) {
            return null;
        }
        try {
            return Binder.incoming().bind(JsonReader.DEFAULT.read(text, null), shape.owner(), place);
        } catch (DataException notJson) {
            return null;
        }
    }

    private static @Nullable Object quotedNumber(String text) {
        return text.length() > MAX_NUMBER_LENGTH ? null : Numeral.parse(text);
    }

    static @Nullable String uuid(String text) {
        boolean braced = text.startsWith("{") && text.endsWith("}");
        Matcher uuid = UUID_FORMS.matcher(braced ? text.substring(1, text.length() - 1) : text);
        return uuid.matches() ? uuid.replaceFirst("$1-$3-$4-$5-$6") : null;
    }

    /** A server with no type for days writes a day's start. Any other time would be lost. */
    static @Nullable String midnight(String text) {
        OffsetDateTime time = DateTimes.dateTime(text);
        time = time != null ? time : DateTimes.dateTime(text + "Z");
        return time != null && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : null;
    }

    static @Nullable OffsetDateTime dateTime(Object value, Place place) {
        if (!(value instanceof String text)) {
            return epoch(value);
        }
        ZoneId zone = Objects.requireNonNullElse(place.zone(), ZoneOffset.UTC);
        OffsetDateTime bare = DateTimes.dateTime(text + "Z");
        if (bare != null) {
            return inZone(bare.toLocalDateTime(), zone, place);
        }
        LocalDate day = DateTimes.date(text);
        if (day != null) {
            return day.atStartOfDay(zone).toOffsetDateTime();
        }
        OffsetDateTime time = DateTimes.dateTime(DECORATED_OFFSET
                .matcher(text.replaceFirst("(?<=:\\d\\d|\\.\\d{1,9}) (UTC|GMT)$", "Z"))
                .replaceFirst("$1"));
        time = time != null ? time : HttpDates.parse(text);
        return time != null ? time : epoch(quotedNumber(text));
    }

    private static OffsetDateTime inZone(LocalDateTime time, ZoneId zone, Place place) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        if (offsets.size() != 1) {
            throw place.fault("the date-time " + time + " has no offset, and the clocks in " + zone
                    + (offsets.isEmpty() ? " skipped it" : " showed it twice"));
        }
        return time.atOffset(offsets.get(0));
    }

    private static @Nullable OffsetDateTime epoch(@Nullable Object value) {
        BigDecimal number = Numeral.decimal(value);
        if (number == null || !Numeral.isModest(number)) {
            return null;
        }
        BigDecimal seconds = number.compareTo(LAST_SECOND) > 0 ? number.movePointLeft(3) : number;
        if (seconds.compareTo(FIRST_SECOND) < 0 || seconds.compareTo(LAST_SECOND) > 0) {
            return null;
        }
        return Instant.ofEpochSecond(0, seconds.movePointRight(9).longValue()).atOffset(ZoneOffset.UTC);
    }

    /** The variant that a value which fits none strictly can only be, or null. */
    static @Nullable Descriptor variant(Object value, Union union, Place place) {
        Descriptor found = null;
        Object reading = null;
        for (Descriptor leaf : value instanceof JsonNull ? List.<Descriptor>of() : union.leaves) {
            Object own = readingAs(value, leaf, place);
            if (own == null) {
                continue;
            }
            if (reading != null && (!reading.equals(own) || own instanceof Map || own instanceof List)) {
                return null;
            }
            found = found == null ? leaf : found;
            reading = own;
        }
        return found;
    }

    private static @Nullable Object readingAs(Object value, Descriptor leaf, Place place) {
        Object nonFinite = nonFinite(value, leaf.shape().kind);
        Object respelled = respelled(value, leaf.shape(), place);
        if (respelled == null) {
            return nonFinite == null ? null : value;
        }
        Object key = JsonTrees.key(respelled);
        boolean fits = JsonTrees.isContainer(respelled)
                ? leaf.requiredNames().stream()
                        .allMatch(name -> respelled instanceof JsonObject object && object.get(name) != null)
                : Scalars.typed(respelled, leaf.shape().kind) != null;
        return fits && (leaf.allowed().isEmpty() || leaf.allowed().containsKey(key)) ? key : null;
    }
}
