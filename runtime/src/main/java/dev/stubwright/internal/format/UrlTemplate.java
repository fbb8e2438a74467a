package dev.stubwright.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Paths and server URLs with variables in braces. A fragment is never sent, so it is dropped with its variables. */
public final class UrlTemplate {
    /** Literal text, or the name of a variable. */
    public record Piece(String text, boolean variable) {}

    private UrlTemplate() {}

    public static List<Piece> pieces(String template) {
        int fragment = template.indexOf('#');
        int end = fragment < 0 ? template.length() : fragment;
        List<Piece> pieces = new ArrayList<>();
        int copied = 0;
        int open = -1;
        for (int at = 0; at < end; at++) {
            char c = template.charAt(at);
            if (c == '}' && open >= 0 && at > open + 1) {
                addLiteral(template.substring(copied, open), pieces);
                pieces.add(new Piece(template.substring(open + 1, at), true));
                copied = at + 1;
            }
            open = c == '{' ? at : c == '}' ? -1 : open;
        }
        addLiteral(template.substring(copied, end), pieces);
        return pieces;
    }

    private static void addLiteral(String text, List<Piece> pieces) {
        if (!text.isEmpty()) {
            pieces.add(new Piece(text, false));
        }
    }

    /** The variables' names in order, each once. */
    public static Set<String> variables(String template) {
        Set<String> names = new LinkedHashSet<>();
        for (Piece piece : pieces(template)) {
            if (piece.variable) {
                names.add(piece.text);
            }
        }
        return names;
    }

    /** A variable's name without the mark by which it takes the rest of a path: Spring's {@code *rest}, RFC 6570's {@code +rest}, AWS's {@code rest+}. */
    public static String plainName(String variable) {
        if (variable.length() < 2) {
            return variable;
        }
        if (variable.startsWith("*") || variable.startsWith("+")) {
            return variable.substring(1);
        }
        return variable.endsWith("+") ? variable.substring(0, variable.length() - 1) : variable;
    }
}
