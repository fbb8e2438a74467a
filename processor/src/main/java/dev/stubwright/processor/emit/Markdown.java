package dev.stubwright.processor.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Renders CommonMark as the little HTML that doclint accepts anywhere. Raw HTML is shown, or reduced to its text. */
final class Markdown {
    private static final Parser PARSER = Parser.builder().build();
    private static final Pattern KNOWN_TAG = Pattern.compile(
            "(?i)</?(p|br|b|i|u|em|strong|code|pre|tt|ul|ol|li|a|div|span|h[1-6]|table|thead|tbody|tr|td|th|hr|sup|sub"
                    + "|small|img|details|summary|note|important|fullname)(\\s[^<>]{0,500})?/?>");
    private static final Pattern SAFE_URL =
            Pattern.compile("https?://[\\w.-]+(:\\d+)?(/[\\w.~/=?&+,:;-]*)?(#[\\w.~/=-]*)?");
    private static final int MAX_DEPTH = 20;

    private Markdown() {}

    static String toHtml(String markdown) {
        return blocks(PARSER.parse(markdown), 0);
    }

    static boolean isBlock(String html) {
        return html.startsWith("<ul>") || html.startsWith("<ol>") || html.startsWith("<pre>");
    }

    private static String blocks(Node parent, int depth) {
        List<String> blocks = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            blocks.add(depth > MAX_DEPTH ? "" : block(node, depth));
        }
        return Javadoc.paragraphs(blocks.toArray(String[]::new));
    }

    private static String block(Node node, int depth) {
        if (node instanceof ListBlock) {
            StringBuilder items = new StringBuilder();
            for (Node item = node.getFirstChild(); item != null; item = item.getNext()) {
                String html = blocks(item, depth + 1);
                items.append(html.isEmpty() ? "" : "<li>" + html.replace("\n\n<", "\n<") + "</li>\n");
            }
            String tag = node instanceof OrderedList ? "ol" : "ul";
            return items.length() == 0 ? "" : "<" + tag + ">\n" + items + "</" + tag + ">";
        }
        if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
            String code = node instanceof FencedCodeBlock fenced
                    ? fenced.getLiteral()
                    : ((IndentedCodeBlock) node).getLiteral();
            String escaped = Javadoc.escape(code);
            return isEmpty(escaped) ? "" : "<pre>\n" + escaped.stripTrailing() + "\n</pre>";
        }
        if (node instanceof HtmlBlock html) {
            return nonEmpty(rawHtml(html.getLiteral()).replaceAll("\\s+", " "));
        }
        if (node instanceof Heading) {
            // Real headings would have to follow those of the page that they land in.
            return tagged("strong", inline(node, Set.of("strong"), depth).strip());
        }
        return node instanceof BlockQuote ? blocks(node, depth + 1) : nonEmpty(inline(node, Set.of(), depth));
    }

    /** {@code open} holds the tags around this text, which doclint does not allow again. */
    private static String inline(Node parent, Set<String> open, int depth) {
        StringBuilder html = new StringBuilder();
        for (Node node = parent.getFirstChild(); node != null && depth <= MAX_DEPTH; node = node.getNext()) {
            if (node instanceof Text text) {
                html.append(Javadoc.escape(text.getLiteral()));
            } else if (node instanceof Code code) {
                html.append(tagged("code", Javadoc.escape(code.getLiteral())));
            } else if (node instanceof HtmlInline raw) {
                html.append(rawHtml(raw.getLiteral()));
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                html.append('\n');
            } else {
                html.append(span(node, open, depth));
            }
        }
        return html.toString();
    }

    private static String span(Node node, Set<String> open, int depth) {
        String url = node instanceof Link link
                        && SAFE_URL.matcher(link.getDestination()).matches()
                ? link.getDestination()
                : null;
        String tag =
                node instanceof Emphasis ? "em" : node instanceof StrongEmphasis ? "strong" : url != null ? "a" : "";
        Set<String> inside = new HashSet<>(open);
        boolean fresh = !tag.isEmpty() && inside.add(tag);
        String html = inline(node, inside, depth + 1);
        if (!fresh || isEmpty(html)) {
            return html;
        }
        return url != null ? "<a href=\"" + url.replace("&", "&amp;") + "\">" + html + "</a>" : tagged(tag, html);
    }

    /** Known tags are dropped; anything else in angle brackets is more likely a placeholder, and is shown. */
    private static String rawHtml(String html) {
        return Javadoc.escape(KNOWN_TAG.matcher(html).replaceAll(" "));
    }

    private static String tagged(String tag, String html) {
        return isEmpty(html) ? "" : "<" + tag + ">" + html + "</" + tag + ">";
    }

    private static String nonEmpty(String html) {
        return isEmpty(html) ? "" : html.strip();
    }

    /** A comment's reader drops the stars that start a line, and doclint objects to a tag with nothing in it. */
    private static boolean isEmpty(String html) {
        return html.chars().allMatch(c -> c == '*' || Character.isWhitespace(c));
    }
}
