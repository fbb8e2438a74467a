package dev.stubwright.internal.encode;

import dev.stubwright.Payload;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads payloads one after another, opening each only when its turn comes. */
public final class Concatenation extends InputStream {
    private final List<Payload> parts;
    private int next;
    private @Nullable InputStream current;

    private Concatenation(List<Payload> parts) {
        this.parts = parts;
    }

    /** The parts as one payload, which has a length, and is replayable, if all of them have or are. */
    public static Payload of(List<Payload> parts) {
        List<Payload> copy = List.copyOf(parts);
        boolean replayable = true;
        boolean measured = true;
        long length = 0;
        for (Payload part : copy) {
            replayable &= part.isReplayable();
            measured &= part.length().isPresent();
            length += part.length().orElse(0);
        }
        Payload whole = replayable ? Payload.from(() -> new Concatenation(copy)) : Payload.of(new Concatenation(copy));
        return measured ? whole.withLength(length) : whole;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        while (true) {
            InputStream in = current;
            if (in == null) {
                if (next == parts.size()) {
                    return -1;
                }
                in = parts.get(next++).openStream();
                current = in;
            }
            int count = in.read(buffer, offset, length);
            if (count >= 0) {
                return count;
            }
            current = null;
            in.close();
        }
    }

    @Override
    public void close() throws IOException {
        InputStream in = current;
        current = null;
        try (in) {
            while (next < parts.size()) {
                parts.get(next++).close();
            }
        }
    }
}
