package dev.stubwright.internal.format;

import dev.stubwright.description.Parameter.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The standard's styles, and Swagger 2.0's {@code tsv}. In 2.0 the delimited ones may stand in any location. */
public enum Style {
    SIMPLE("simple", ","),
    LABEL("label", ","),
    MATRIX("matrix", ","),
    FORM("form", ","),
    SPACE_DELIMITED("spaceDelimited", " "),
    PIPE_DELIMITED("pipeDelimited", "|"),
    TAB_DELIMITED("tabDelimited", "\t"),
    DEEP_OBJECT("deepObject", ","),
    COOKIE("cookie", ",");

    /** As descriptions and descriptors write it. */
    public final String spelling;

    /** What stands between the items of an array that is not exploded. */
    public final String delimiter;

    Style(String spelling, String delimiter) {
        this.spelling = spelling;
        this.delimiter = delimiter;
    }

    public static @Nullable Style named(String spelling) {
        for (Style style : values()) {
            if (style.spelling.equals(spelling)) {
                return style;
            }
        }
        return null;
    }

    public static Style defaultIn(Location location) {
        return location == Location.PATH || location == Location.HEADER ? SIMPLE : FORM;
    }

    /** The styles that OpenAPI 3.2 allows in a location. */
    public static List<Style> allowedIn(Location location) {
        if (defaultIn(location) == SIMPLE) {
            return location == Location.PATH ? List.of(SIMPLE, LABEL, MATRIX) : List.of(SIMPLE);
        }
        return location == Location.COOKIE
                ? List.of(FORM, COOKIE)
                : List.of(FORM, SPACE_DELIMITED, PIPE_DELIMITED, DEEP_OBJECT);
    }

    public boolean explodesByDefault() {
        return this == FORM || this == COOKIE;
    }
}
