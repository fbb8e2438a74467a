package dev.stubwright.processor.emit;

import java.util.HashMap;
import java.util.Map;

/** Turns a description's CommonMark into Javadoc. Whatever the text holds, it stays text. */
final class Javadoc {
    private static final int WIDTH = 110;

    private final Map<String, String> rendered = new HashMap<>();

    /** Paragraphs, lists and code blocks. */
    String block(String markdown) {
        return markdown.isBlank() ? "" : rendered.computeIfAbsent(markdown, Javadoc::render);
    }

    private static String render(String markdown) {
        String text = markdown.strip();
        return wrap(isPlain(text) ? escape(text) : Markdown.toHtml(text));
    }

    /** The first sentence, for a place that repeats another or has one line. */
    String sentence(String markdown) {
        String text = markdown.strip();
        int end = text.length();
        for (int i = 0; i + 1 < text.length() && end == text.length(); i++) {
            boolean stop =
                    text.charAt(i) == '.' && Character.isWhitespace(text.charAt(i + 1)) && !isAbbreviation(text, i);
            end = stop || text.startsWith("\n\n", i + 1) ? i + 1 : end;
        }
        String first = text.substring(0, end);
        String html = block(first);
        boolean blocks =
                html.contains("<p>") || html.contains("<ul>") || html.contains("<ol>") || html.contains("<pre>");
        return blocks ? wrap(escape(first.replace('\n', ' '))) : html;
    }

    private static boolean isAbbreviation(String text, int dot) {
        return dot > 1 && text.charAt(dot - 2) == '.';
    }

    /** Joins the blocks that are not empty. */
    static String paragraphs(String... blocks) {
        StringBuilder text = new StringBuilder();
        for (String block : blocks) {
            if (!block.isEmpty()) {
                text.append(text.length() == 0 ? "" : Markdown.isBlock(block) ? "\n\n" : "\n\n<p>")
                        .append(block);
            }
        }
        return text.toString();
    }

    static String code(String text) {
        String escaped = escape(text.replace('\n', ' '));
        if (escaped.isBlank()) {
            return "\"" + escaped + "\"";
        }
        return "<code>" + escaped + "</code>";
    }

    /** Most descriptions are one line of prose, which needs no parser. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("\n\r`*[<&\\".indexOf(text.charAt(i)) >= 0
                    || (text.charAt(i) == '_' && (i == 0 || text.charAt(i - 1) == ' '))) {
                return false;
            }
        }
        return !text.startsWith("#");
    }

    /** A backslash could start a Unicode escape, a slash after a star ends the comment, and an at sign starts a tag. */
    static String escape(String text) {
        StringBuilder html = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '@' -> html.append("&#64;");
                case '\\' -> html.append("&#92;");
                case '*' -> html.append(i + 1 == text.length() || text.charAt(i + 1) == '/' ? "&#42;" : "*");
                default ->
                    html.append(c != '\n' && (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) ? ' ' : c);
            }
        }
        return html.toString();
    }

    private static String wrap(String html) {
        StringBuilder text = new StringBuilder(html);
        int lineStart = 0;
        int space = -1;
        boolean preformatted = false;
        boolean inTag = false;
        for (int i = 0; i < html.length(); i++) {
            char c = html.charAt(i);
            preformatted = c == '<'
                    ? html.startsWith("<pre>", i) || (preformatted && !html.startsWith("</pre>", i))
                    : preformatted;
            inTag = c == '<' || (inTag && c != '>');
            space = c == ' ' && !preformatted && !inTag ? i : space;
            if (c == '\n') {
                lineStart = i + 1;
            } else if (i - lineStart > WIDTH && space > lineStart) {
                text.setCharAt(space, '\n');
                lineStart = space + 1;
            }
        }
        return text.toString();
    }
}
