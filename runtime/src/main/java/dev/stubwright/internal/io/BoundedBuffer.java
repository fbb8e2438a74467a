package dev.stubwright.internal.io;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Collects bytes up to a limit. */
public final class BoundedBuffer {
    /** A stated length is only a claim, so no more than this is allocated on its word. */
    private static final int TRUSTED = 1 << 20;

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final int limit;
    private final long expected;
    private byte[] bytes;
    private int size;

    /** A buffer for a body of the expected length, which is -1 if unknown. */
    public BoundedBuffer(int limit, long expected) {
        this.limit = Math.min(limit, LARGEST_ARRAY);
        this.expected = expected;
        this.bytes = new byte[0];
    }

    /** Takes all that remains in a piece. */
    public void add(ByteBuffer piece) throws ResponseTooLarge {
        int count = piece.remaining();
        long needed = (long) size + count;
        if (Math.max(needed, expected) > limit) {
            throw new ResponseTooLarge(limit);
        }
        if (needed > bytes.length) {
            long doubled = Math.max(needed, 2L * bytes.length);
            long capacity = expected >= needed ? Math.min(expected, Math.max(doubled, TRUSTED)) : doubled;
            bytes = Arrays.copyOf(bytes, (int) Math.min(capacity, limit));
        }
        piece.get(bytes, size, count);
        size += count;
    }

    /** The number of bytes so far. */
    public int size() {
        return size;
    }

    /** The bytes, in an array of exactly their number. */
    public byte[] toArray() {
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }
}
