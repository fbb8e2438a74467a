package dev.stubwright.processor.api.table;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes tables as ASCII JSON, with line breaks where they help someone who reads the generated source. */
final class RowText {
    private static final int LINE_WIDTH = 100;
    private static final int BROKEN_LEVELS = 2;

    private final StringBuilder text = new StringBuilder();

    private RowText() {}

    static String laidOut(@Nullable Object value) {
        RowText json = new RowText();
        json.write(value, 0);
        return json.text.toString();
    }

    private void write(@Nullable Object value, int depth) {
        if (value instanceof String string) {
            string(string);
        } else if (value instanceof SchemaCell slot) {
            write(slot.cell, depth);
        } else if (value instanceof Cells cells) {
            write(cells.map, depth);
        } else if (value instanceof Map<?, ?> members) {
            container('{', members.entrySet(), '}', depth);
        } else if (value instanceof Collection<?> items) {
            container('[', items, ']', depth);
        } else if (value instanceof Map.Entry<?, ?> member) {
            string(String.valueOf(member.getKey()));
            text.append(':');
            write(member.getValue(), depth);
        } else {
            text.append(value);
        }
    }

    private void container(char open, Collection<?> elements, char close, int depth) {
        text.append(open);
        boolean first = true;
        for (Object element : elements) {
            text.append(first ? "" : ",");
            int start = text.length();
            write(element, depth + 1);
            if (!first && depth < BROKEN_LEVELS && overflows(start)) {
                text.insert(start, "\n" + " ".repeat(depth + 1));
            }
            first = false;
        }
        text.append(close);
    }

    private boolean overflows(int elementStart) {
        int lineStart = elementStart;
        while (lineStart > 0 && elementStart - lineStart <= LINE_WIDTH && text.charAt(lineStart - 1) != '\n') {
            lineStart--;
        }
        return text.length() - lineStart > LINE_WIDTH;
    }

    private void string(String value) {
        text.append('"');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\') {
                text.append('\\').append(c);
            } else if (c == '\n') {
                text.append("\\n");
            } else if (c < ' ' || c > '~') {
                text.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                text.append(c);
            }
        }
        text.append('"');
    }
}
