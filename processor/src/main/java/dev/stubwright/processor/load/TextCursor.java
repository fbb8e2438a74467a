package dev.stubwright.processor.load;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** Steps through a text and counts lines and columns. A decoded copy of a large file would take twice its size. */
final class TextCursor {
    private final Reader text;
    private final char[] buffer = new char[8192];
    private int length;
    private int index;
    private int line = 1;
    private int column = 1;

    TextCursor(Reader text) {
        this.text = text;
        fill();
    }

    boolean atEnd() {
        return length < 0;
    }

    boolean atLineEnd() {
        return atEnd() || current() == '\n' || current() == '\r';
    }

    char current() {
        return buffer[index];
    }

    int line() {
        return line;
    }

    int column() {
        return column;
    }

    void advance() {
        char passed = current();
        if (++index == length) {
            fill();
        }
        if (passed == '\n' || (passed == '\r' && (atEnd() || current() != '\n'))) {
            line++;
            column = 1;
        } else {
            column++;
        }
    }

    private void fill() {
        try {
            length = text.read(buffer);
            index = 0;
        } catch (IOException e) {
            throw new UncheckedIOException("Reading from memory failed", e);
        }
    }
}
