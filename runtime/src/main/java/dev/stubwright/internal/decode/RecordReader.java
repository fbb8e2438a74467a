package dev.stubwright.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into lines or records, however it was cut into chunks. It never waits for more than it needs. */
public final class RecordReader {
    private final InputStream in;
    private final long maxBytes;
    private final byte[] buffer = new byte[8192];
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private int at;
    private int end;
    private boolean afterCarriageReturn;
    private boolean ended;
    private boolean started;

    public RecordReader(InputStream in, long maxBytes) {
        this.in = in;
        this.maxBytes = maxBytes;
    }

    /** Whether the last record was cut off by the end of the stream. */
    boolean ended() {
        return ended;
    }

    /** The bytes up to the next LF, or CR too if asked; null at the end of the stream. */
    byte @Nullable [] next(boolean endsAtCarriageReturn) {
        pending.reset();
        while (at < end || fill()) {
            if (afterCarriageReturn && buffer[at] == '\n') {
                at++;
            }
            afterCarriageReturn = false;
            int start = at;
            while (at < end && buffer[at] != '\n' && !(endsAtCarriageReturn && buffer[at] == '\r')) {
                at++;
            }
            pending.write(buffer, start, at - start);
            checkSize(pending.size());
            if (at < end) {
                afterCarriageReturn = buffer[at++] == '\r';
                return pending.toByteArray();
            }
        }
        return pending.size() == 0 ? null : pending.toByteArray();
    }

    /** The next record as text, with no byte order mark before the first. */
    @Nullable
    String line(boolean endsAtCarriageReturn) {
        byte[] bytes = next(endsAtCarriageReturn);
        if (bytes == null) {
            return null;
        }
        String line = new String(bytes, UTF_8);
        boolean marked = !started && line.startsWith("\uFEFF");
        started = true;
        return marked ? line.substring(1) : line;
    }

    /** The next byte, which stays the next until it is skipped; negative at the end of the stream. */
    int peek() {
        return at < end || fill() ? buffer[at] & 0xFF : -1;
    }

    void skip() {
        at++;
    }

    /** The number of bytes in the last record. */
    int length() {
        return pending.size();
    }

    void checkSize(long bytes) {
        if (bytes > maxBytes) {
            throw new TransportException(
                    Reason.TOO_LARGE, "An item is over the maxItemBytes limit of " + maxBytes + " bytes", null);
        }
    }

    private boolean fill() {
        try {
            at = 0;
            end = 0;
            while (end == 0 && !ended) {
                int count = in.read(buffer);
                ended = count < 0;
                end = Math.max(count, 0);
            }
            return end > 0;
        } catch (IOException e) {
            throw e.getCause() instanceof TransportException cause
                    ? cause
                    : new TransportException("The stream failed: " + e.getMessage(), e);
        }
    }
}
