package dev.stubwright.internal.encode;

import dev.stubwright.description.Parameter;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.format.HttpDates;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.TimeFormats;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Set;

/** HTTP's own date headers. Descriptions call them date-times, but servers ignore one that is no HTTP date. */
public final class DateHeaders {
    private static final Set<String> NAMES = Set.of(
            "date", "expires", "if-modified-since", "if-range", "if-unmodified-since", "last-modified", "retry-after");

    private DateHeaders() {}

    private static boolean isOne(ApiParameter parameter) {
        return parameter.location() == Parameter.Location.HEADER
                && parameter.content == null
                && NAMES.contains(parameter.name().toLowerCase(Locale.ROOT));
    }

    /** A caller's value. A time for a header that is described as any string becomes its text at once. */
    static Object given(ApiParameter parameter, Object value) {
        OffsetDateTime time =
                isOne(parameter) && parameter.schema.shape().isPlainString() ? TimeFormats.moment(value) : null;
        return time == null ? value : HttpDates.format(time);
    }

    /** A parameter's tree as it is sent. */
    static Object sent(ApiParameter parameter, Object tree) {
        Kind kind = isOne(parameter) ? parameter.schema.shape().kind : Kind.ANY;
        if (kind != Kind.DATE_TIME && kind != Kind.DATE) {
            return tree;
        }
        Object time = Scalars.typed(kind == Kind.DATE ? tree + "T00:00:00Z" : tree, Kind.DATE_TIME);
        return time == null ? tree : HttpDates.format((OffsetDateTime) time);
    }

    /** A header's text as its schema would have had it. */
    public static String received(ApiParameter parameter, String text) {
        OffsetDateTime time = isOne(parameter) ? HttpDates.parse(text) : null;
        Kind kind = parameter.schema.shape().kind;
        if (time == null || (kind != Kind.DATE_TIME && kind != Kind.DATE)) {
            return text;
        }
        return (kind == Kind.DATE ? time.toLocalDate() : time.toInstant()).toString();
    }
}
