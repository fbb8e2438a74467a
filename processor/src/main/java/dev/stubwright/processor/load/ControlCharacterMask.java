package dev.stubwright.processor.load;

import java.io.IOException;
import java.io.Reader;

/**
 * Hides the C1 control characters from SnakeYAML, which refuses them although YAML 1.2 allows them in quoted text and
 * wrongly decoded descriptions are full of them. They pass as Unicode's 32 noncharacters, which exist for such use.
 */
final class ControlCharacterMask extends Reader {
    private static final char FIRST_CONTROL = 0x80;
    private static final char FIRST_MASK = 0xFDD0;
    private static final int COUNT = 32;

    private final Reader text;

    ControlCharacterMask(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = text.read(buffer, offset, length);
        for (int i = offset; i < offset + read; i++) {
            if (buffer[i] >= FIRST_CONTROL && buffer[i] < FIRST_CONTROL + COUNT) {
                buffer[i] = (char) (buffer[i] - FIRST_CONTROL + FIRST_MASK);
            }
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    static String unmask(String masked) {
        char[] chars = null;
        for (int i = 0; i < masked.length(); i++) {
            char c = masked.charAt(i);
            if (c >= FIRST_MASK && c < FIRST_MASK + COUNT) {
                chars = chars == null ? masked.toCharArray() : chars;
                chars[i] = (char) (c - FIRST_MASK + FIRST_CONTROL);
            }
        }
        return chars == null ? masked : new String(chars);
    }
}
