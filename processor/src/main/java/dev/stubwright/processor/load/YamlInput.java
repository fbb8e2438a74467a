package dev.stubwright.processor.load;

import java.io.Reader;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Shows the scanner a space for each tab that YAML 1.2 allows as a separator, which is any but one that indents. The
 * scanner copies scalars by another way than {@code peek}, so a tab in text stays a tab.
 */
final class YamlInput extends StreamReader {
    private static final int LOOK_AHEAD = 256;

    /** Whether the current line has had more than blanks. */
    private boolean pastIndentation;

    YamlInput(Reader text) {
        super(text);
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int index) {
        int c = super.peek(index);
        return c == '\t' && (pastIndentation || onlyBlanksFollow(index)) ? ' ' : c;
    }

    private boolean onlyBlanksFollow(int index) {
        int next = index + 1;
        while (next < index + LOOK_AHEAD && isBlank(super.peek(next))) {
            next++;
        }
        return "\n\r#\0".indexOf(super.peek(next)) >= 0;
    }

    @Override
    public void forward(int length) {
        pass(length);
        super.forward(length);
    }

    @Override
    public String prefixForward(int length) {
        pass(length);
        return super.prefixForward(length);
    }

    private void pass(int length) {
        for (int i = length - 1; i >= 0; i--) {
            int c = super.peek(i);
            if (!isBlank(c)) {
                pastIndentation = c != '\n' && c != '\r';
                return;
            }
        }
    }

    private static boolean isBlank(int c) {
        return c == ' ' || c == '\t';
    }
}
