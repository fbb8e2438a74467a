package dev.stubwright.internal.api;

import dev.stubwright.internal.schema.TableRow;
import java.util.List;

/**
 * How a value is spread over text.
 *
 * @param name an OpenAPI style, or {@code tabDelimited} for Swagger 2.0's {@code tsv}
 * @param innerDelimiters what joins the items of arrays within arrays, outermost first; Swagger 2.0 only
 */
public record Style(String name, boolean explode, boolean allowReserved, List<String> innerDelimiters) {
    static Style of(TableRow row, String otherwise) {
        String name = row.text("style", otherwise);
        boolean explode = row.has("explode") ? row.flag("explode") : explodesByDefault(name);
        return new Style(name, explode, row.flag("allowReserved"), row.texts("delimiters"));
    }

    public static boolean explodesByDefault(String style) {
        return style.equals("form") || style.equals("cookie");
    }

    /** What stands between the items of an array that is not exploded. */
    public String delimiter() {
        return switch (name) {
            case "spaceDelimited" -> " ";
            case "pipeDelimited" -> "|";
            case "tabDelimited" -> "\t";
            default -> ",";
        };
    }
}
