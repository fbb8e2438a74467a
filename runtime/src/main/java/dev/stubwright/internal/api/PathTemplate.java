package dev.stubwright.internal.api;

import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.internal.format.UrlTemplate.Piece;
import dev.stubwright.internal.url.Percent;
import java.util.ArrayList;
import java.util.List;

/** A path key, cut once into the segments of its path and its query. Literal text is ready for a URL. */
public final class PathTemplate {
    public final List<List<Piece>> segments = new ArrayList<>();
    public final List<Piece> query = new ArrayList<>();

    private boolean inQuery;

    PathTemplate(String key) {
        int start = 0;
        while (start < key.length() && key.charAt(start) == '/') {
            start++;
        }
        segments.add(new ArrayList<>());
        for (Piece piece : UrlTemplate.pieces(key.substring(start))) {
            if (piece.variable()) {
                current().add(piece);
            } else {
                addLiteral(piece.text());
            }
        }
    }

    private void addLiteral(String text) {
        int copied = 0;
        for (int at = 0; at < text.length() && !inQuery; at++) {
            char c = text.charAt(at);
            if (c == '/' || c == '?') {
                addEncoded(text.substring(copied, at));
                copied = at + 1;
                inQuery = c == '?';
                if (!inQuery) {
                    segments.add(new ArrayList<>());
                }
            }
        }
        addEncoded(text.substring(copied));
    }

    private void addEncoded(String text) {
        if (!text.isEmpty()) {
            current().add(new Piece(Percent.RESERVED_IN_QUERY.encode(text), false));
        }
    }

    private List<Piece> current() {
        return inQuery ? query : segments.get(segments.size() - 1);
    }
}
