package dev.stubwright.document;

import dev.stubwright.processor.diagnostic.SourcePlace;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in a file's text.
 *
 * @param file a path, relative if it is under the working directory, or else a URI
 * @param line counted from 1
 * @param column counted from 1
 */
public record Position(String file, int line, int column) {
    static Optional<Position> of(@Nullable SourcePlace place) {
        return place == null || place.line() == 0
                ? Optional.empty()
                : Optional.of(new Position(place.file(), place.line(), place.column()));
    }

    /** Returns {@code file:line:column}. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
