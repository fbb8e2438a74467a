package dev.stubwright.processor.document.write;

import dev.stubwright.processor.load.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes a tree as indented JSON. */
public final class JsonText {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    private final Appendable out;
    private final StringBuilder escaped = new StringBuilder();

    private JsonText(Appendable out) {
        this.out = out;
    }

    /** Members keep their order, and numbers their digits. */
    public static void write(Node root, Appendable out) throws IOException {
        new JsonText(out).value(root, "\n");
        out.append('\n');
    }

    /** The text that {@link #write} gives. */
    public static String of(Node root) {
        StringBuilder text = new StringBuilder();
        try {
            write(root, text);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory failed", e);
        }
        return text.toString();
    }

    private void value(Node node, String newLine) throws IOException {
        switch (node.kind()) {
            case MAPPING, SEQUENCE -> container(node, newLine);
            case STRING -> string(node.text());
            case NUMBER -> out.append(number(node));
            case BOOLEAN -> out.append(String.valueOf(node.isTrue()));
            case NULL -> out.append("null");
        }
    }

    /** YAML has spellings that JSON lacks, such as {@code 0x1F}, {@code +1} and {@code .5}. */
    private static String number(Node node) {
        return NUMBER.matcher(node.text()).matches() ? node.text() : String.valueOf(node.number());
    }

    private void container(Node node, String newLine) throws IOException {
        out.append(node.isMapping() ? '{' : '[');
        String inner = newLine + "  ";
        for (int i = 0; i < node.size(); i++) {
            Node child = node.children().get(i);
            out.append(i == 0 ? "" : ",").append(inner);
            if (node.isMapping()) {
                string(child.key());
                out.append(": ");
            }
            value(child, inner);
        }
        out.append(node.size() == 0 ? "" : newLine).append(node.isMapping() ? '}' : ']');
    }

    private void string(String text) throws IOException {
        escaped.setLength(0);
        JsonStringEncoder.getInstance().quoteAsString(text, escaped);
        // Half a surrogate pair has no UTF-8 form.
        for (int i = 0; i < escaped.length(); i += Character.charCount(escaped.codePointAt(i))) {
            if (Character.getType(escaped.codePointAt(i)) == Character.SURROGATE) {
                escaped.replace(i, i + 1, "\\u" + HexFormat.of().toHexDigits(escaped.charAt(i)));
            }
        }
        out.append('"').append(escaped).append('"');
    }
}
