package dev.stubwright.internal.api;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.schema.TableRow;
import java.util.List;
import java.util.Objects;

/**
 * How a value is spread over text.
 *
 * @param innerDelimiters what joins the items of arrays within arrays, outermost first; Swagger 2.0 only
 */
public record ApiStyle(Style kind, boolean explode, boolean allowReserved, List<String> innerDelimiters) {
    static ApiStyle of(TableRow row, Style otherwise) {
        Style kind = Objects.requireNonNullElse(Style.named(row.text(Keys.STYLE, "")), otherwise);
        return new ApiStyle(
                kind,
                row.flag(Keys.EXPLODE, kind.explodesByDefault()),
                row.flag(Keys.ALLOW_RESERVED),
                row.texts(Keys.DELIMITERS));
    }

    /** What stands between the items of an array that is not exploded. */
    public String delimiter() {
        return kind.delimiter;
    }
}
