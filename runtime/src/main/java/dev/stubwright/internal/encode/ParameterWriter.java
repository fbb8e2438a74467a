package dev.stubwright.internal.encode;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.url.Percent;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes one parameter as it stands in its location. */
public final class ParameterWriter {
    private ParameterWriter() {}

    /** A path variable's or a header's value, or a query's or the cookie header's pairs. Null if nothing is sent. */
    public static @Nullable String write(
            ApiParameter parameter, Object value, Api api, Map<String, Function<Object, String>> encoders) {
        String name = parameter.name();
        Location location = parameter.location();
        boolean paired = location == Location.QUERY || location == Location.COOKIE;
        Function<Object, String> encoder =
                encoders.isEmpty() ? null : encoders.getOrDefault(parameter.qualifiedName(), encoders.get(name));
        ApiContent content = parameter.content;
        if (encoder != null || content != null) {
            String text = encoder != null
                    ? encoder.apply(typed(value, parameter))
                    : encoded(requireNonNull(content), value, location, api);
            return paired ? Percent.STRICT.encode(name) + "=" + text : text;
        }
        ApiStyle style = parameter.style;
        return switch (location) {
            case PATH -> new Styles(style, inPath(parameter)).text(name, value);
            case HEADER -> new Styles(style, Percent.NONE).text(name, DateHeaders.sent(parameter, value));
            case COOKIE -> cookies(name, value, style);
            case QUERY, QUERYSTRING ->
                joined(
                        (parameter.encoded ? new Styles(style, Percent.ENCODED_IN_QUERY) : Styles.forQuery(style))
                                .pairs(name, value),
                        "&");
        };
    }

    private static Percent inPath(ApiParameter parameter) {
        if (parameter.keepsSlashes()) {
            return parameter.encoded
                            || parameter.style.allowReserved()
                            || parameter.name().startsWith("+")
                    ? Percent.ENCODED_PATH
                    : Percent.SEGMENTS;
        }
        return parameter.style.allowReserved() ? Percent.RESERVED_IN_PATH : Percent.STRICT;
    }

    /** JSON's escapes lose nothing, and a header can hold only ASCII. */
    private static String ascii(String json) {
        StringBuilder text = new StringBuilder(json.length());
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            text.append(c > '~' ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return text.toString();
    }

    private static Object typed(Object value, ApiParameter parameter) {
        try {
            return TypedViews.required(value, parameter.schema, Place.ROOT);
        } catch (DataException notOfItsType) {
            return requireNonNull(JsonTrees.plain(value));
        }
    }

    private static String encoded(ApiContent content, Object value, Location location, Api api) {
        String text = new BodyWriter(api).text(value, content.schema, content.type, content.encoding);
        if (location == Location.QUERYSTRING && content.type.isForm()) {
            return Percent.RESERVED_IN_QUERY.encode(text);
        }
        if (location == Location.HEADER) {
            return content.type.holdsJson() ? ascii(text) : text;
        }
        return Percent.STRICT.encode(text);
    }

    private static @Nullable String cookies(String name, Object value, ApiStyle style) {
        if (style.kind() != Style.COOKIE) {
            // A semicolon would start another cookie, whatever allowReserved says.
            List<Styles.Pair> pairs = Styles.forQuery(style).pairs(name, value);
            pairs.replaceAll(pair -> new Styles.Pair(pair.name(), pair.value().replace(";", "%3B")));
            return joined(pairs, "; ");
        }
        List<Styles.Pair> pairs = new Styles(style, Percent.NONE).pairs(name, value);
        for (Styles.Pair pair : pairs) {
            if (pair.toString().chars().anyMatch(c -> c == ';' || c < ' ' || c > '~')) {
                throw Place.ROOT.fault("a cookie cannot hold a semicolon, or anything but printable ASCII");
            }
            if (pair.value().endsWith(" ") || pair.value().startsWith(" ")) {
                throw Place.ROOT.fault("a cookie would lose the spaces at its ends");
            }
        }
        return joined(pairs, "; ");
    }

    private static @Nullable String joined(List<Styles.Pair> pairs, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (Styles.Pair pair : pairs) {
            text.add(pair.toString());
        }
        return pairs.isEmpty() ? null : text.toString();
    }
}
