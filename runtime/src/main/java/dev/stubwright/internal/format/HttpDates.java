package dev.stubwright.internal.format;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The dates of HTTP's own headers (RFC 9110, 5.6.7). */
public final class HttpDates {
    /** The JDK's RFC 1123 format would write a day with one digit. */
    private static final DateTimeFormatter WRITTEN =
            DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US);

    private HttpDates() {}

    public static String format(OffsetDateTime time) {
        return WRITTEN.format(time.withOffsetSameInstant(ZoneOffset.UTC));
    }

    /** Null if the text is no HTTP date. */
    public static @Nullable OffsetDateTime parse(String text) {
        // Python and Go call the zone UTC, cookies put dashes in the day, and C's asctime has an order of its own.
        String usual = text.replaceFirst(" UTC$", " GMT")
                .replaceFirst("^(\\w{3})\\w*, (\\d\\d)-(\\w{3})-(\\d{4}) ", "$1, $2 $3 $4 ")
                .replaceFirst("^(\\w{3}) (\\w{3}) +(\\d+) ([\\d:]{8}) (\\d{4})$", "$1, $3 $2 $5 $4 GMT");
        try {
            return OffsetDateTime.parse(usual, DateTimeFormatter.RFC_1123_DATE_TIME);
        } catch (DateTimeParseException notOne) {
            return null;
        }
    }
}
