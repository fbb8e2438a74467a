package dev.stubwright.okhttp;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import okhttp3.Call;
import okhttp3.ResponseBody;
import okio.Timeout;

/** OkHttp's body may not be closed during a read, so this cancels the call first and waits for the reader to leave. */
final class BodyStream extends InputStream {
    private static final long END_MILLIS = 500;

    private final ReentrantLock reading = new ReentrantLock();
    private final Call call;
    private final InputStream in;
    private final Timeout patience;
    private final Runnable onClose;
    /** The bytes still due, or a negative number if the length is unknown. */
    private long left;

    private volatile boolean ended;

    BodyStream(Call call, ResponseBody body, Runnable onClose) {
        this.onClose = onClose;
        this.call = call;
        this.in = body.byteStream();
        this.patience = body.source().timeout();
        this.left = body.contentLength();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            // Okio would wait for a byte that nobody asked for.
            return 0;
        }
        reading.lock();
        try {
            int count = left == 0 ? -1 : in.read(buffer, offset, length);
            left -= Math.max(count, 0);
            if (left == 0 && !ended) {
                awaitEnd();
            }
            ended = count < 0 || left == 0;
            return count;
        } finally {
            reading.unlock();
        }
    }

    /**
     * An HTTP/2 stream may end in a frame after its last stated byte. Closing it before then would reset it, and
     * servers drop a connection that resets many streams.
     */
    private void awaitEnd() {
        patience.timeout(END_MILLIS, TimeUnit.MILLISECONDS);
        try {
            in.read();
        } catch (IOException e) {
            // The end is late, or OkHttp closed the connection at the last stated byte. The body is whole either way.
        }
    }

    @Override
    public void close() {
        if (!ended) {
            call.cancel();
        }
        // On an interrupted thread, OkHttp would not tell an HTTP/2 server that the stream is given up.
        boolean interrupted = Thread.interrupted();
        reading.lock();
        try {
            in.close();
        } catch (IOException e) {
            // OkHttp could not reset the HTTP/2 stream because its connection has gone, which ends the stream as well.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            reading.unlock();
            onClose.run();
        }
    }
}
