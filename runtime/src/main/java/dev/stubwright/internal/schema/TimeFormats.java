package dev.stubwright.internal.schema;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.HttpDates;
import dev.stubwright.internal.format.TimeSpelling;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Writes a {@code java.time} value as its schema's format spells it. */
public final class TimeFormats {
    private TimeFormats() {}

    /** The value's tree, or null if it is no time. */
    static @Nullable Object tree(Object value, Descriptor schema) {
        TimeSpelling spelling = TimeSpelling.of(schema.format().orElse(""));
        OffsetDateTime moment = moment(value);
        if (moment != null && spelling == TimeSpelling.UNIX_TIME) {
            long seconds = moment.toEpochSecond();
            return schema.type() == Schema.Type.STRING ? Long.toString(seconds) : (Object) seconds;
        }
        if (moment != null && spelling == TimeSpelling.HTTP_DATE) {
            return HttpDates.format(moment);
        }
        if (moment != null) {
            return value instanceof Instant ? value.toString() : DateTimes.format(moment);
        }
        // The types' own toString leaves out seconds that are zero, which RFC 3339 needs.
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (value instanceof OffsetTime time) {
            return DateTimeFormatter.ISO_OFFSET_TIME.format(time);
        }
        if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return value instanceof LocalDate || value instanceof Duration || value instanceof Period
                ? value.toString()
                : null;
    }

    /** The value with an offset, if it names an instant. */
    public static @Nullable OffsetDateTime moment(Object value) {
        if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        }
        if (value instanceof ZonedDateTime time) {
            return time.toOffsetDateTime();
        }
        return value instanceof OffsetDateTime time ? time : null;
    }
}
