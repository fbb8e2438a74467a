package dev.stubwright.internal.api;

import dev.stubwright.internal.url.Percent;
import java.util.ArrayList;
import java.util.List;

/** A path key, cut once into the segments of its path and its query. A fragment is dropped. */
public final class PathTemplate {
    /** Text that is ready for a URL, or the name of a variable. */
    public record Piece(String text, boolean variable) {}

    public final List<List<Piece>> segments = new ArrayList<>();
    public final List<Piece> query;

    PathTemplate(String key) {
        List<Piece> current = new ArrayList<>();
        boolean inQuery = false;
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < key.length() && key.charAt(at) == '/') {
            at++;
        }
        for (; at < key.length() && key.charAt(at) != '#'; at++) {
            char c = key.charAt(at);
            int close = c == '{' ? key.indexOf('}', at) : -1;
            if (close > at + 1) {
                flush(literal, current);
                current.add(new Piece(key.substring(at + 1, close), true));
                at = close;
            } else if (!inQuery && (c == '/' || c == '?')) {
                flush(literal, current);
                segments.add(current);
                current = new ArrayList<>();
                inQuery = c == '?';
            } else {
                literal.append(c);
            }
        }
        flush(literal, current);
        if (!inQuery) {
            segments.add(current);
        }
        query = inQuery ? current : List.of();
    }

    private static void flush(StringBuilder literal, List<Piece> pieces) {
        if (literal.length() > 0) {
            pieces.add(new Piece(Percent.RESERVED_IN_QUERY.encode(literal.toString()), false));
            literal.setLength(0);
        }
    }
}
