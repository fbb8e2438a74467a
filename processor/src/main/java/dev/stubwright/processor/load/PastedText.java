package dev.stubwright.processor.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.diagnostic.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a description picks up when it is copied from a chat or a web page: a Markdown fence, or non-breaking spaces. */
final class PastedText {
    /** Reads a text. */
    interface Parser {
        LoadedFile parse(Source source) throws LoadException;
    }

    private static final String HARD_SPACES = "\u00A0\u2007\u202F";
    private static final Pattern OPENING_FENCE = Pattern.compile("(?m)^(```+|~~~+)[ \\t]*[\\w+-]*[ \\t]*$");
    private static final Pattern HARD_INDENT = Pattern.compile("(?m)^[ \\t]*+[" + HARD_SPACES + "]");

    /** Indentation, with the dashes of lists in it, and the space after a line's first colon. */
    private static final Pattern LAYOUT =
            Pattern.compile("(?m)^[ \\t\\-" + HARD_SPACES + "]++|(?<=:)[" + HARD_SPACES + "]");

    /** Nobody pastes more, and mending holds several copies of the text. */
    private static final int MAX_BYTES = 10 << 20;

    private PastedText() {}

    /** The file as it is if that makes sense, and else without what pasting has added, with a warning. */
    static LoadedFile read(Source source, Parser parser) throws LoadException {
        if (source.bytes().length > MAX_BYTES) {
            return parser.parse(source);
        }
        LoadedFile file = null;
        LoadException failure = null;
        try {
            file = parser.parse(source);
        } catch (LoadException e) {
            failure = e;
        }
        boolean suspect = file == null
                ? requireNonNull(failure).rule() == Rule.SYNTAX
                : file.root().isScalar() || hasHardKey(file.root());
        LoadedFile mended = suspect ? mended(source, parser) : null;
        if (mended == null && file == null) {
            throw requireNonNull(failure);
        }
        return mended != null ? mended : requireNonNull(file);
    }

    private static @Nullable LoadedFile mended(Source source, Parser parser) throws LoadException {
        String text = source.text();
        Matcher fence = OPENING_FENCE.matcher(text);
        if (fence.find()) {
            if (!text.substring(0, fence.start()).isBlank()) {
                throw new LoadException(
                        Rule.SYNTAX,
                        source.at(fence.start()),
                        "This is a Markdown fence with text before it; keep only what is inside the fence.");
            }
            // The lines stay, so that positions are still the file's.
            String bare = Pattern.compile("(?m)^" + fence.group(1) + "[ \\t]*[\\w+-]*[ \\t]*$")
                    .matcher(text)
                    .replaceAll("");
            return read(new Source(source.uri(), bare.getBytes(UTF_8)), parser)
                    .with(new LoadException(
                            Rule.PASTED_TEXT,
                            source.at(fence.start()),
                            "The file is in a Markdown fence, which is skipped."));
        }
        Matcher indent = HARD_INDENT.matcher(text);
        if (!indent.find()) {
            return null;
        }
        String spaced =
                LAYOUT.matcher(text).replaceAll(layout -> layout.group().replaceAll("[" + HARD_SPACES + "]", " "));
        return parser.parse(new Source(source.uri(), spaced.getBytes(UTF_8)))
                .with(new LoadException(
                        Rule.PASTED_TEXT,
                        source.at(indent.end() - 1),
                        "The file is indented with non-breaking spaces, which are read as spaces."));
    }

    /** YAML takes a non-breaking space for the first letter of a key, and so builds another tree with no complaint. */
    private static boolean hasHardKey(Node root) {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node.key().length() > 1 && HARD_SPACES.indexOf(node.key().charAt(0)) >= 0) {
                return true;
            }
            if (!node.isScalar()) {
                pending.addAll(node.children());
            }
        }
        return false;
    }
}
