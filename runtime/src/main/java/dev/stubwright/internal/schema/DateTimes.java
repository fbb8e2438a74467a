package dev.stubwright.internal.schema;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** RFC 3339 dates and times, read as leniently as real servers write them. */
public final class DateTimes {
    private static final int DATE_LENGTH = 10;
    private static final int NANO_DIGITS = 9;

    private final String text;
    private int at;

    private DateTimes(String text) {
        this.text = text;
    }

    static String format(OffsetDateTime time) {
        // RFC 3339 has no seconds in an offset, which some historical zones have.
        boolean odd = time.getOffset().getTotalSeconds() % 60 != 0;
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(odd ? time.withOffsetSameInstant(ZoneOffset.UTC) : time);
    }

    static @Nullable LocalDate date(String text) {
        try {
            return text.length() == DATE_LENGTH ? new DateTimes(text).date() : null;
        } catch (DateTimeException notADate) {
            return null;
        }
    }

    static @Nullable OffsetDateTime dateTime(String text) {
        try {
            return new DateTimes(text).dateTime();
        } catch (DateTimeException notADateTime) {
            return null;
        }
    }

    /** Whether the text is a date-time by the letter of RFC 3339. */
    public static boolean isStrict(String text) {
        int end = text.length();
        return dateTime(text) != null
                && text.charAt(DATE_LENGTH) != ' '
                && text.charAt(16) == ':'
                && (text.charAt(end - 3) == ':' || Character.isLetter(text.charAt(end - 1)))
                && (Character.isLetter(text.charAt(end - 1)) || "+-".indexOf(text.charAt(end - 6)) >= 0);
    }

    private LocalDate date() {
        int year = digits(4);
        expect(skip("-"));
        int month = digits(2);
        expect(skip("-"));
        return LocalDate.of(year, month, digits(2));
    }

    private OffsetDateTime dateTime() {
        LocalDate date = date();
        expect(skip("Tt "));
        int hour = digits(2);
        expect(skip(":"));
        int minute = digits(2);
        int second = 0;
        int nanos = 0;
        if (skip(":")) {
            second = digits(2);
            nanos = skip(".") ? fraction() : 0;
        }
        ZoneOffset offset = offset();
        expect(at == text.length());
        // java.time has no leap second.
        return date.atTime(hour, minute, second == 60 ? 59 : second, nanos).atOffset(offset);
    }

    private int fraction() {
        expect(atDigit());
        int nanos = 0;
        for (int count = 0; count < NANO_DIGITS || atDigit(); count++) {
            int digit = atDigit() ? digits(1) : 0;
            nanos = count < NANO_DIGITS ? nanos * 10 + digit : nanos;
        }
        return nanos;
    }

    private ZoneOffset offset() {
        if (skip("Zz")) {
            return ZoneOffset.UTC;
        }
        int sign = skip("-") ? -1 : 1;
        expect(sign < 0 || skip("+"));
        int hours = digits(2);
        int minutes = skip(":") || atDigit() ? digits(2) : 0;
        return ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
    }

    private int digits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            expect(atDigit());
            value = value * 10 + text.charAt(at++) - '0';
        }
        return value;
    }

    private boolean atDigit() {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private boolean skip(String anyOf) {
        boolean found = at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private static void expect(boolean condition) {
        if (!condition) {
            throw new DateTimeException("not RFC 3339");
        }
    }
}
