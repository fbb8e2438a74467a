package dev.stubwright.internal.decode;

/** Follows brackets and quotes through JSON text, to tell where a value ends without parsing it. */
final class JsonBalance {
    private int depth;
    private boolean begun;
    private boolean inString;
    private boolean escaped;

    /** Takes a character, or a byte of UTF-8. */
    void add(int c) {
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

    boolean isComplete() {
        return begun && depth <= 0 && !inString;
    }
}
