package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.SourcePlace;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file: where it came from, and its text for showing lines in messages. */
public final class Source {
    private static final int EXCERPT_REACH = 60;

    private final URI uri;
    private final byte[] bytes;
    private final TextEncoding encoding;
    private @Nullable String name;

    Source(URI uri, byte[] bytes) {
        this.uri = uri;
        this.encoding = TextEncoding.detect(bytes);
        this.bytes = encoding.hasStrays() ? TextEncoding.withoutStrays(bytes) : bytes;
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
        return new String(bytes, encoding.markLength(), bytes.length - encoding.markLength(), encoding.charset());
    }

    /** A place that has no node, such as that of a syntax error. */
    SourcePlace at(int line, int column) {
        return new TextPlace(this, line, column);
    }

    /** The place of the character with this index. */
    SourcePlace at(int index) {
        TextCursor cursor = new TextCursor(reader());
        for (int i = 0; i < index && !cursor.atEnd(); i++) {
            cursor.advance();
        }
        return at(cursor.line(), cursor.column());
    }

    /** The place of the character that starts at this byte. */
    SourcePlace atByte(int index) {
        return at(new String(bytes, encoding.markLength(), index - encoding.markLength(), encoding.charset()).length());
    }

    /** The place where a character first stands. */
    SourcePlace firstOf(int codePoint) {
        char wanted = Character.toChars(codePoint)[0];
        TextCursor cursor = new TextCursor(reader());
        while (!cursor.atEnd() && cursor.current() != wanted) {
            cursor.advance();
        }
        return at(cursor.line(), cursor.column());
    }

    /** A window around the column, since a minified description is one line of megabytes. */
    List<String> excerpt(int line, int column) {
        if (line < 1 || bytes.length == 0) {
            return List.of();
        }
        TextCursor cursor = new TextCursor(reader());
        while (!cursor.atEnd() && cursor.line() < line) {
            cursor.advance();
        }
        while (!cursor.atLineEnd() && cursor.column() < column - EXCERPT_REACH) {
            cursor.advance();
        }
        StringBuilder shown = new StringBuilder(cursor.column() > 1 ? "..." : "");
        int caret = shown.length() + Math.max(0, column - cursor.column());
        while (!cursor.atLineEnd() && cursor.column() < column + 2 * EXCERPT_REACH) {
            shown.append(cursor.current());
            cursor.advance();
        }
        return List.of(
                shown.toString().stripTrailing() + (cursor.atLineEnd() ? "" : "..."),
                " ".repeat(Math.min(caret, shown.length())) + "^");
    }

    private record TextPlace(Source source, int line, int column) implements SourcePlace {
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
