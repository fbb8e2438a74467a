package dev.stubwright.processor.load;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * Hides from SnakeYAML, which scans YAML 1.1, the characters that YAML 1.2 reads as plain text: C1 controls, of which
 * wrongly decoded descriptions are full, Unicode's line separators, and the backslash of JSON's {@code \/}. They pass
 * as code points that Unicode leaves unassigned, one for one, so that positions stay right.
 */
final class YamlMask extends Reader {
    private static final char FIRST_CONTROL = 0x80;
    private static final char FIRST_CONTROL_MASK = 0xFDD0;
    private static final int CONTROLS = 32;
    private static final String OTHERS = "\\\u007f\u2028\u2029";
    private static final char FIRST_OTHER_MASK = 0xFFF0;

    private final PushbackReader text;
    private boolean escaped;

    YamlMask(Reader text) {
        this.text = new PushbackReader(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = text.read(buffer, offset, length);
        int end = offset + read;
        for (int i = offset; i < end; i++) {
            char c = buffer[i];
            escaped = c == '\\' && !escaped;
            if (escaped && (i + 1 < end ? buffer[i + 1] : peek()) == '/') {
                buffer[i] = FIRST_OTHER_MASK;
            } else if (c >= FIRST_CONTROL && c < FIRST_CONTROL + CONTROLS) {
                buffer[i] = (char) (c - FIRST_CONTROL + FIRST_CONTROL_MASK);
            } else if (c > '~' && OTHERS.indexOf(c) >= 0) {
                buffer[i] = (char) (FIRST_OTHER_MASK + OTHERS.indexOf(c));
            }
        }
        return read;
    }

    private int peek() throws IOException {
        int next = text.read();
        if (next >= 0) {
            text.unread(next);
        }
        return next;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** A scalar's own text. Between double quotes, the backslash before a slash was an escape. */
    static String unmask(String masked, boolean doubleQuoted) {
        int first = 0;
        while (first < masked.length() && masked.charAt(first) < FIRST_CONTROL_MASK) {
            first++;
        }
        if (first == masked.length()) {
            return masked;
        }
        StringBuilder text = new StringBuilder(masked.length()).append(masked, 0, first);
        for (int i = first; i < masked.length(); i++) {
            char c = masked.charAt(i);
            if (c >= FIRST_CONTROL_MASK && c < FIRST_CONTROL_MASK + CONTROLS) {
                text.append((char) (c - FIRST_CONTROL_MASK + FIRST_CONTROL));
            } else if (c < FIRST_OTHER_MASK || c >= FIRST_OTHER_MASK + OTHERS.length()) {
                text.append(c);
            } else if (c != FIRST_OTHER_MASK || !doubleQuoted) {
                text.append(OTHERS.charAt(c - FIRST_OTHER_MASK));
            }
        }
        return text.toString();
    }
}
