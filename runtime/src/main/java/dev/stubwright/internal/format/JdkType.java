package dev.stubwright.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Locale;

/** A value type of the JDK that a scalar is given in place of its {@link Kind}'s. The schema says how it is spelled. */
public enum JdkType {
    STRING(String.class),
    INTEGER(Integer.class),
    LONG(Long.class),
    DOUBLE(Double.class),
    BIG_INTEGER(BigInteger.class),
    BIG_DECIMAL(BigDecimal.class),
    INSTANT(Instant.class),
    OFFSET_DATE_TIME(OffsetDateTime.class),
    ZONED_DATE_TIME(ZonedDateTime.class),
    LOCAL_DATE_TIME(LocalDateTime.class),
    LOCAL_DATE(LocalDate.class),
    LOCAL_TIME(LocalTime.class),
    OFFSET_TIME(OffsetTime.class),
    DURATION(Duration.class),
    PERIOD(Period.class),
    YEAR(Year.class),
    YEAR_MONTH(YearMonth.class),
    MONTH_DAY(MonthDay.class),
    ZONE_ID(ZoneId.class),
    UUID(java.util.UUID.class),
    URI(java.net.URI.class),
    LOCALE(Locale.class),
    CURRENCY(Currency.class),
    /** Base64url with no padding. */
    UNPADDED_BYTES(byte[].class);

    public final Class<?> javaClass;

    JdkType(Class<?> javaClass) {
        this.javaClass = javaClass;
    }

    public boolean isNumber() {
        return Number.class.isAssignableFrom(javaClass);
    }

    /** Whether its values are points in time. */
    public boolean isMoment() {
        return this == INSTANT || this == OFFSET_DATE_TIME || this == ZONED_DATE_TIME;
    }
}
