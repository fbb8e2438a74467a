package dev.stubwright.internal.decode;

/** Follows brackets and quotes through pieces of JSON text, to tell where a value ends without parsing it. */
final class JsonBalance {
    private int depth;
    private boolean begun;
    private boolean inString;
    private boolean escaped;

    boolean isCompleteAfter(String piece) {
        for (int i = 0; i < piece.length(); i++) {
            char c = piece.charAt(i);
            begun |= c > ' ';
            if (inString) {
                inString = escaped || c != '"';
                escaped = !escaped && c == '\\';
            } else if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            } else {
                inString = c == '"';
            }
        }
        return begun && depth <= 0 && !inString;
    }
}
