package dev.stubwright.internal.body;

import dev.stubwright.http.Headers;
import dev.stubwright.internal.io.BlockInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Undoes the content codings {@code gzip} and {@code deflate}. */
final class Inflating extends BlockInput {
    private static final int BUFFER = 8192;

    private final InputStream source;
    private final InputStream inflated;
    private final @Nullable Inflater inflater;

    private Inflating(PushbackInputStream source, boolean gzip) throws IOException {
        this.source = source;
        this.inflater = gzip ? null : new Inflater(!hasZlibHeader(source));
        this.inflated = gzip ? new GZIPInputStream(source, BUFFER) : new InflaterInputStream(source, inflater, BUFFER);
    }

    /** The codings to undo, last applied first. None if there is one that is unknown: that body stays as it came. */
    static List<String> codings(Headers headers) {
        if (!headers.contains("Content-Encoding")) {
            return List.of();
        }
        List<String> codings = new ArrayList<>();
        for (String token :
                String.join(",", headers.allValues("Content-Encoding")).split(",", -1)) {
            switch (token.trim().toLowerCase(Locale.ROOT)) {
                case "gzip", "x-gzip" -> codings.add(0, "gzip");
                case "deflate" -> codings.add(0, "deflate");
                case "identity", "" -> {}
                default -> {
                    return List.of();
                }
            }
        }
        return codings;
    }

    /** The decoded bytes. This reads the start of the stream; an empty one stays empty. */
    static InputStream open(InputStream encoded, List<String> codings) throws IOException {
        // Each layer costs native memory that no limit on the body counts.
        if (codings.size() > 4) {
            throw new IOException("the response has " + codings.size() + " content codings");
        }
        InputStream in = encoded;
        for (String coding : codings) {
            PushbackInputStream source = new PushbackInputStream(in, 2) {
                /** The JDK's gzip stream looks for another member only if this says that there may be one. */
                @Override
                public int available() {
                    return 1;
                }
            };
            int first = source.read();
            if (first < 0) {
                return source;
            }
            source.unread(first);
            try {
                in = new Inflating(source, coding.equals("gzip"));
            } catch (ZipException | EOFException e) {
                throw corrupt(e);
            }
        }
        return in;
    }

    /** Some servers send {@code deflate} without the zlib wrapper that the name stands for. */
    private static boolean hasZlibHeader(PushbackInputStream in) throws IOException {
        byte[] header = in.readNBytes(2);
        in.unread(header);
        return header.length == 2
                && (header[0] & 0x0f) == 8
                && (((header[0] & 0xff) << 8) | (header[1] & 0xff)) % 31 == 0;
    }

    @Override
    protected int readSome(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = inflated.read(buffer, offset, length);
        } catch (ZipException | EOFException e) {
            throw corrupt(e);
        }
        if (count < 0) {
            if (inflater != null && !inflater.finished()) {
                throw new IOException("the compressed body needs a dictionary");
            }
            // Reaching the source's own end shows a truncation, and lets the connection be used again.
            source.readNBytes(BUFFER);
        }
        return count;
    }

    private static IOException corrupt(IOException cause) {
        return new IOException("the compressed body is corrupt or cut short", cause);
    }

    @Override
    public void close() throws IOException {
        if (inflater != null) {
            inflater.end();
        }
        inflated.close();
    }
}
