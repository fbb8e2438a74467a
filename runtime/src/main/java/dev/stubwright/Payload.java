package dev.stubwright;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.io.WholeFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that need not fit in memory: a body to send, a part of one, or a body being received.
 *
 * <p>A payload made from an array, a file or a {@link Source} is replayable: it can be read, and so sent, any number
 * of times, from any thread. One made from a stream, or received from a server, can be read once, and must be read to
 * its end or closed. The {@code with} methods return a view of the same bytes.
 */
public final class Payload implements AutoCloseable {
    private static final long UNKNOWN = -1;
    private static final Payload EMPTY = of(new byte[0]);

    /** Bytes that can be read from their start again and again. */
    @FunctionalInterface
    public interface Source {
        /** Opens a new stream, which the caller closes. */
        InputStream open() throws IOException;
    }

    /** A {@code byte[]}, a {@link Source} or a {@link OneShot}. */
    private final Object content;

    private final long length;
    private final @Nullable String contentType;
    private final @Nullable String filename;

    private Payload(Object content, long length, @Nullable String contentType, @Nullable String filename) {
        this.content = requireNonNull(content);
        this.length = length;
        this.contentType = contentType;
        this.filename = filename;
    }

    /** No bytes. */
    public static Payload empty() {
        return EMPTY;
    }

    /** These bytes. The array is not copied, so do not change it. */
    public static Payload of(byte[] bytes) {
        return new Payload(bytes, bytes.length, null, null);
    }

    /**
     * A file's content, under the file's name. The file must keep its size until it has been sent.
     *
     * @throws RequestException if the file does not exist or is a directory
     */
    public static Payload of(Path file) {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (IOException e) {
            throw new RequestException("Cannot read the file " + file, e);
        }
        if (attributes.isDirectory()) {
            throw new RequestException("Expected a file but found the directory " + file);
        }
        Source source = () -> Files.newInputStream(file);
        long size = attributes.isRegularFile() ? attributes.size() : UNKNOWN;
        return new Payload(source, size, null, String.valueOf(file.getFileName()));
    }

    /** The rest of a stream, which the payload now owns and closes. It is never sent twice. */
    public static Payload of(InputStream stream) {
        return new Payload(new OneShot(requireNonNull(stream)), UNKNOWN, null, null);
    }

    /** Whatever the source gives each time that it is opened. */
    public static Payload from(Source source) {
        return new Payload(source, UNKNOWN, null, null);
    }

    /** The number of bytes, if it is known. */
    public OptionalLong length() {
        return length == UNKNOWN ? OptionalLong.empty() : OptionalLong.of(length);
    }

    /** Whether the bytes can be read more than once. */
    public boolean isReplayable() {
        return !(content instanceof OneShot);
    }

    /** The media type that was given or received. */
    public Optional<String> contentType() {
        return Optional.ofNullable(contentType);
    }

    /** The name under which it goes in a multipart body. */
    public Optional<String> filename() {
        return Optional.ofNullable(filename);
    }

    /** The same bytes with this media type. */
    public Payload withContentType(String contentType) {
        return new Payload(content, length, requireNonNull(contentType), filename);
    }

    /** The same bytes with this file name. */
    public Payload withFilename(String filename) {
        return new Payload(content, length, contentType, requireNonNull(filename));
    }

    /** The same bytes with a known length, so that they are not sent in chunks. A wrong length fails the call. */
    public Payload withLength(long length) {
        if (length < 0 || (content instanceof byte[] bytes && bytes.length != length)) {
            throw new IllegalArgumentException("The payload cannot have the length " + length);
        }
        return new Payload(content, length, contentType, filename);
    }

    /**
     * Opens the bytes for reading. The caller closes the stream. If a response's body fails, the stream throws an
     * {@code IOException} whose cause is the {@link TransportException}.
     *
     * @throws IllegalStateException if the payload is not replayable and has been opened or closed
     * @throws UncheckedIOException if a file or source cannot be opened
     */
    public InputStream openStream() {
        if (content instanceof byte[] bytes) {
            return new ByteArrayInputStream(bytes);
        }
        try {
            return content instanceof OneShot once ? once.take() : ((Source) content).open();
        } catch (IOException e) {
            throw unchecked(e);
        }
    }

    /**
     * Reads everything into memory. A payload that is already there returns its own array: do not change it.
     *
     * @throws TransportException if a response's body fails
     * @throws UncheckedIOException if anything else cannot be read
     */
    public byte[] bytes() {
        if (content instanceof byte[] bytes) {
            return bytes;
        }
        try (InputStream in = openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw unchecked(e);
        }
    }

    /**
     * Writes everything to a file, replacing its content. The file changes only once all the bytes have come, so a
     * failure leaves it as it was. It keeps its permissions, a link is followed, and a pipe is written to directly.
     *
     * @return the number of bytes written
     * @throws TransportException if a response's body fails
     * @throws UncheckedIOException if the file cannot be written
     */
    public long writeTo(Path file) {
        try (InputStream in = openStream()) {
            return WholeFiles.write(in, file);
        } catch (IOException e) {
            throw unchecked(e);
        }
    }

    /** Closes the stream of a payload that is not replayable, which frees a response's connection. Idempotent. */
    @Override
    public void close() {
        if (content instanceof OneShot once) {
            once.taken.set(true);
            try {
                once.stream.close();
            } catch (IOException e) {
                throw unchecked(e);
            }
        }
    }

    @Override
    public String toString() {
        return "Payload[" + (length == UNKNOWN ? "unknown length" : length + " bytes")
                + (contentType == null ? "" : ", " + contentType)
                + (filename == null ? "" : ", " + filename) + "]";
    }

    private static RuntimeException unchecked(IOException e) {
        return e.getCause() instanceof TransportException cause ? cause : new UncheckedIOException(e);
    }

    private static final class OneShot {
        final InputStream stream;
        final AtomicBoolean taken = new AtomicBoolean();

        OneShot(InputStream stream) {
            this.stream = stream;
        }

        InputStream take() {
            if (taken.getAndSet(true)) {
                throw new IllegalStateException("This payload is a stream, and has already been read or closed");
            }
            return stream;
        }
    }
}
