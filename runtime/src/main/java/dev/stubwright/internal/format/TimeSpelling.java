package dev.stubwright.internal.format;

import java.util.Locale;

/** How a {@code format} spells a point in time. */
public enum TimeSpelling {
    RFC_3339,
    HTTP_DATE,
    /** Seconds since 1970. */
    UNIX_TIME;

    public static TimeSpelling of(String format) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "http-date", "date-time-rfc1123", "date-time-rfc7231", "rfc1123", "rfc7231" -> HTTP_DATE;
            case "unixtime", "unix-time", "unix-timestamp", "unixtimestamp" -> UNIX_TIME;
            default -> RFC_3339;
        };
    }
}
