package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Place;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One file: where it came from, and its text for showing lines in messages. */
public final class Source {
    private static final int EXCERPT_REACH = 60;

    private final URI uri;
    private final byte[] bytes;
    private final TextEncoding encoding;
    private @Nullable String name;
    private @Nullable String text;
    private int[] lineStarts = {};

    Source(URI uri, byte[] bytes) {
        this.uri = uri;
        this.bytes = bytes;
        this.encoding = TextEncoding.detect(bytes);
    }

    /** A source without text, for nodes that a program makes. */
    public static Source empty(URI uri) {
        return new Source(uri, new byte[0]);
    }

    public URI uri() {
        return uri;
    }

    /** The name for messages: a path, relative if it is under the working directory, or else the URI. */
    public String name() {
        if (name == null) {
            name = Uris.display(uri);
        }
        return name;
    }

    /** The file's name without folders or extension. */
    public String baseName() {
        String address = uri.isOpaque() ? uri.getSchemeSpecificPart() : uri.getPath();
        String file = address.substring(address.lastIndexOf('/') + 1);
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    byte[] bytes() {
        return bytes;
    }

    TextEncoding encoding() {
        return encoding;
    }

    Reader reader() {
        int start = encoding.markLength();
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), encoding.charset());
    }

    String text() {
        if (text == null) {
            text = new String(bytes, encoding.markLength(), bytes.length - encoding.markLength(), encoding.charset());
        }
        return text;
    }

    /** A place that has no node, such as that of a syntax error. */
    Place at(int line, int column) {
        return new TextPlace(this, line, column);
    }

    /** The place of the character with this index. */
    Place at(int index) {
        int found = Arrays.binarySearch(lineStarts(), index);
        int line = found >= 0 ? found : -found - 2;
        return at(line + 1, index - lineStarts[line] + 1);
    }

    /** A window around the column, since a minified description is one line of megabytes. */
    List<String> excerpt(int line, int column) {
        int[] starts = lineStarts();
        if (line < 1 || line > starts.length || bytes.length == 0) {
            return List.of();
        }
        int start = starts[line - 1];
        int end = line < starts.length ? starts[line] : text().length();
        int caret = Math.min(start + Math.max(column, 1) - 1, end);
        int from = Math.max(start, caret - EXCERPT_REACH);
        int to = Math.min(end, caret + 2 * EXCERPT_REACH);
        String cut = from > start ? "..." : "";
        return List.of(
                cut + text().substring(from, to).stripTrailing() + (to < end ? "..." : ""),
                " ".repeat(cut.length() + caret - from) + "^");
    }

    private int[] lineStarts() {
        if (lineStarts.length == 0) {
            String all = text();
            IntStream.Builder starts = IntStream.builder().add(0);
            for (int i = 0; i < all.length(); i++) {
                char c = all.charAt(i);
                if (c == '\n' || (c == '\r' && !all.startsWith("\n", i + 1))) {
                    starts.add(i + 1);
                }
            }
            lineStarts = starts.build().toArray();
        }
        return lineStarts;
    }

    private record TextPlace(Source source, int line, int column) implements Place {
        @Override
        public String file() {
            return source.name();
        }

        @Override
        public String pointer() {
            return "";
        }

        @Override
        public List<String> excerpt() {
            return source.excerpt(line, column);
        }
    }
}
