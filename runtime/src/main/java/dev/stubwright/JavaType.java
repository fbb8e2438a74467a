package dev.stubwright;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Chooses the Java type of some schemas, wherever their values stand. It is given in {@link OpenApiClient#types}, with
 * either a {@link #format} or a {@link #schema}. One that matches nothing is a compile error.
 *
 * <pre><code>
 * &#64;JavaType(format = "date-time", as = Instant.class)
 * &#64;JavaType(schema = "Tongue", as = Locale.class, converter = Tongues.class)
 * </code></pre>
 */
@Target({})
@Retention(RetentionPolicy.SOURCE)
public @interface JavaType {
    /** Matches every schema with this {@code format}, but for enums. */
    String format() default "";

    /** Matches the component schema with this name, as the description spells it. It wins over a format. */
    String schema() default "";

    /** The type that callers see. */
    Class<?> as();

    /**
     * A {@link Converter} that gives {@link #as}. These types need none: {@code String}, {@code Integer}, {@code Long},
     * {@code Double}, {@code BigInteger}, {@code BigDecimal}, {@code UUID}, {@code URI}, {@code Locale}, {@code Currency},
     * {@code ZoneId}, and the dates, times and amounts of {@code java.time}.
     */
    Class<?> converter() default Void.class;
}
