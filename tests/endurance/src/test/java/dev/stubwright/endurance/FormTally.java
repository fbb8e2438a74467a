package dev.stubwright.endurance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;

/** Takes a multipart body whose first part is a {@link Gigabyte}: it tallies that, and keeps the text around it. */
final class FormTally extends OutputStream {
    final StringBuffer before = new StringBuffer();
    final Tally file = new Tally();
    final StringBuffer after = new StringBuffer();

    private boolean pastHeaders;
    private long left = Gigabyte.SIZE;

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] buffer, int offset, int length) {
        int at = offset;
        int end = offset + length;
        while (at < end && !pastHeaders) {
            pastHeaders = before.append((char) buffer[at++]).indexOf("\r\n\r\n") >= 0;
        }
        int count = (int) Math.min(left, end - at);
        file.write(buffer, at, count);
        left -= count;
        after.append(new String(buffer, at + count, end - at - count, UTF_8));
    }
}
