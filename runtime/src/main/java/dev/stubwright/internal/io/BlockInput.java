package dev.stubwright.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A stream that only has to say how to read a block that is not empty. */
public abstract class BlockInput extends InputStream {
    /** For subclasses. */
    protected BlockInput() {}

    /** Reads at least one byte and returns how many, or returns -1 at the end. */
    protected abstract int readSome(byte[] buffer, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public final int read(byte[] buffer, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        return length == 0 ? 0 : readSome(buffer, offset, length);
    }
}
