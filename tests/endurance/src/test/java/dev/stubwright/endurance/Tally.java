package dev.stubwright.endurance;

import dev.stubwright.endurance.depot.model.Receipt;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32C;

/** Counts and sums what is written to it, and keeps none of it. */
final class Tally extends OutputStream {
    private final CRC32C checksum = new CRC32C();
    private long bytes;

    static Receipt of(InputStream stream) throws IOException {
        try (stream) {
            Tally tally = new Tally();
            stream.transferTo(tally);
            return tally.receipt();
        }
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] buffer, int offset, int length) {
        checksum.update(buffer, offset, length);
        bytes += length;
    }

    Receipt receipt() {
        return Receipt.builder().bytes(bytes).checksum(checksum.getValue()).build();
    }
}
