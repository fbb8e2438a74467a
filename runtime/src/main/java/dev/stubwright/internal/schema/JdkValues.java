package dev.stubwright.internal.schema;

import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.internal.format.JdkType;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.TimeSpelling;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import java.math.BigDecimal;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Scalars between the tree and a {@link JdkType}. What a type cannot hold is no value of it, and is never cut to fit. */
final class JdkValues {
    private static final int MAX_NUMBER_LENGTH = 1000;

    /** Years and months have no fixed length, unless there are none. The JDK does not know weeks. */
    private static final Pattern DURATION = Pattern.compile("([-+]?)P(?=.)(?:0+Y)?(?:0+M)?(?:(\\d{1,9})W)?(.*)");

    private static final String ANY_DAY = "2000-01-01T";

    private JdkValues() {}

    /** The value as the type, or null if it is not one. */
    static @Nullable Object read(JdkType type, Object value, Descriptor schema, Place place) {
        if (JsonTrees.isContainer(value) || value instanceof JsonNull || value instanceof Payload) {
            return null;
        }
        String text = value.toString();
        try {
            if (type.isNumber()) {
                return number(type, text);
            }
            if (type.isMoment()) {
                return moment(type, value, schema, place);
            }
            return value instanceof String || type == JdkType.STRING || type == JdkType.YEAR
                    ? parse(type, text, place)
                    : null;
        } catch (DateTimeException | ArithmeticException | IllegalArgumentException | IllformedLocaleException notOne) {
            return null;
        }
    }

    private static @Nullable BigDecimal decimal(String text) {
        BigDecimal number = text.length() > MAX_NUMBER_LENGTH ? null : new BigDecimal(text);
        return number != null && Numeral.isModest(number) ? number : null;
    }

    private static @Nullable Object number(JdkType type, String text) {
        Object nonFinite = type == JdkType.DOUBLE ? GenerousReadings.nonFinite(text, Kind.DOUBLE) : null;
        BigDecimal number = nonFinite == null ? decimal(text) : null;
        if (number == null) {
            return nonFinite;
        }
        return switch (type) {
            case INTEGER -> (Object) number.intValueExact();
            case LONG -> (Object) number.longValueExact();
            case DOUBLE -> (Object) number.doubleValue();
            case BIG_INTEGER -> number.toBigIntegerExact();
            default -> number;
        };
    }

    private static @Nullable Object moment(JdkType type, Object value, Descriptor schema, Place place) {
        OffsetDateTime time = value instanceof String text ? DateTimes.dateTime(text) : null;
        if (time == null && TimeSpelling.of(schema.format().orElse("")) == TimeSpelling.UNIX_TIME) {
            time = sinceEpoch(value);
        }
        time = time != null ? time : GenerousReadings.dateTime(value, place);
        if (time == null || type == JdkType.OFFSET_DATE_TIME) {
            return time;
        }
        return type == JdkType.INSTANT ? time.toInstant() : time.toZonedDateTime();
    }

    private static @Nullable OffsetDateTime sinceEpoch(Object value) {
        if (value instanceof Long seconds) {
            return Instant.ofEpochSecond(seconds).atOffset(ZoneOffset.UTC);
        }
        BigDecimal seconds = Numeral.parse(value.toString()) == null ? null : decimal(value.toString());
        if (seconds == null) {
            return null;
        }
        long nanos = seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue();
        return Instant.ofEpochSecond(seconds.toBigInteger().longValueExact(), nanos)
                .atOffset(ZoneOffset.UTC);
    }

    private static @Nullable Object parse(JdkType type, String text, Place place) {
        return switch (type) {
            case LOCAL_DATE_TIME -> {
                OffsetDateTime time = DateTimes.dateTime(text + (DateTimes.date(text) != null ? "T00:00Z" : "Z"));
                yield time == null ? null : time.toLocalDateTime();
            }
            case LOCAL_DATE -> DateTimes.date(Objects.requireNonNullElse(GenerousReadings.midnight(text), text));
            case LOCAL_TIME -> localTime(text);
            case OFFSET_TIME -> offsetTime(text, place);
            case DURATION -> duration(text);
            case PERIOD -> Period.parse(text);
            case YEAR -> Year.parse(text);
            case YEAR_MONTH -> YearMonth.parse(text);
            case MONTH_DAY -> MonthDay.parse(text);
            case ZONE_ID -> ZoneId.of(text);
            case UUID -> Scalars.typed(Objects.requireNonNullElse(GenerousReadings.uuid(text), text), Kind.UUID);
            case URI -> URI.create(text);
            case LOCALE ->
                new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
            case CURRENCY -> Currency.getInstance(text);
            case UNPADDED_BYTES -> Scalars.typed(text, Kind.BASE64_URL);
            default -> text;
        };
    }

    private static @Nullable LocalTime localTime(String text) {
        OffsetDateTime time = DateTimes.dateTime(ANY_DAY + text + "Z");
        return time == null ? null : time.toLocalTime();
    }

    /** A time with no offset is in the zone that date-times are, unless that zone's offset depends on the day. */
    private static @Nullable OffsetTime offsetTime(String text, Place place) {
        OffsetDateTime time = DateTimes.dateTime(ANY_DAY + text);
        if (time != null) {
            return time.toOffsetTime();
        }
        LocalTime local = localTime(text);
        ZoneId zone = Objects.requireNonNullElse(place.zone(), ZoneOffset.UTC).normalized();
        return local != null && zone instanceof ZoneOffset offset ? local.atOffset(offset) : null;
    }

    private static @Nullable Duration duration(String text) {
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        Duration weeks = Duration.ofDays(parts.group(2) == null ? 0 : 7 * Long.parseLong(parts.group(2)));
        Duration length = parts.group(3).isEmpty() ? weeks : weeks.plus(Duration.parse("P" + parts.group(3)));
        return parts.group(1).equals("-") ? length.negated() : length;
    }

    /** The value as the schema spells it, where that is not how a value of its class is always spelled. */
    static Object write(JdkType type, Object value, Descriptor schema, Place place) {
        boolean quoted = schema.type() == Schema.Type.STRING;
        if (value instanceof Number number && quoted) {
            Object numeral = Numeral.of(number);
            return numeral == null ? number.toString() : Scalars.text(numeral);
        }
        if (value instanceof String text && type == JdkType.STRING && !quoted) {
            Object numeral = Numeral.parse(text);
            if (numeral == null) {
                throw place.fault("expected a number, found a string that is not one");
            }
            return numeral;
        }
        if (value instanceof byte[] bytes && type == JdkType.UNPADDED_BYTES) {
            return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
        }
        if (value instanceof Duration length && length.isNegative()) {
            // ISO 8601 has a sign for the whole, and the JDK writes one for each part.
            return "-" + length.negated();
        }
        OffsetDateTime moment = schema.type() == Schema.Type.NUMBER ? TimeFormats.moment(value) : null;
        if (moment != null && moment.getNano() != 0) {
            return BigDecimal.valueOf(moment.toEpochSecond())
                    .add(BigDecimal.valueOf(moment.getNano(), 9))
                    .stripTrailingZeros();
        }
        if (value instanceof Locale locale) {
            return locale.toLanguageTag();
        }
        boolean selfSpelling = value instanceof Year
                || value instanceof YearMonth
                || value instanceof MonthDay
                || value instanceof ZoneId
                || value instanceof Currency;
        return selfSpelling ? value.toString() : value;
    }
}
