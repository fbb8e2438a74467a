package dev.stubwright.endurance;

import java.io.InputStream;
import java.util.Random;

/** A gibibyte of noise, made as it is read. */
final class Gigabyte extends InputStream {
    static final long SIZE = 1L << 30;

    /** Its length is prime, so pieces that are swapped or repeated change the checksum. */
    private static final byte[] BLOCK = new byte[1_000_003];

    static {
        new Random(1).nextBytes(BLOCK);
    }

    private long at;

    @Override
    public int read() {
        return at == SIZE ? -1 : BLOCK[(int) (at++ % BLOCK.length)] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (at == SIZE) {
            return -1;
        }
        int start = (int) (at % BLOCK.length);
        int count = (int) Math.min(Math.min(length, BLOCK.length - start), SIZE - at);
        System.arraycopy(BLOCK, start, buffer, offset, count);
        at += count;
        return count;
    }
}
