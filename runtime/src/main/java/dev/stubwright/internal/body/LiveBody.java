package dev.stubwright.internal.body;

import dev.stubwright.Payload;
import dev.stubwright.TransportException;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.io.BlockInput;
import dev.stubwright.internal.wire.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A streamed response's body: decompressed, and with each wait for the network under the call's watchdog. Once it has
 * failed it keeps failing, so a body that was cut short never reads as if it had ended.
 */
final class LiveBody extends BlockInput {
    private final InputStream network;
    private final List<String> codings;
    private final long length;
    private final PreparedRequest request;
    private final Bodies bodies;
    private final Watchdog watchdog;

    private @Nullable InputStream decoded;
    private @Nullable RuntimeException failure;
    private long received;
    private volatile boolean ownsWatchdog;
    private volatile boolean ended;
    private volatile boolean closed;

    LiveBody(
            InputStream network,
            List<String> codings,
            long length,
            PreparedRequest request,
            Bodies bodies,
            Watchdog watchdog) {
        this.network = network;
        this.codings = codings;
        this.length = length;
        this.request = request;
        this.bodies = bodies;
        this.watchdog = watchdog;
    }

    /** Swaps the call's deadline for the idle timeout, unless there is nothing left to read. */
    boolean takeOver() {
        ownsWatchdog = true;
        watchdog.stream();
        return !ended && !closed;
    }

    @Override
    protected int readSome(byte[] buffer, int offset, int count) throws IOException {
        if (ended) {
            return -1;
        }
        if (failure == null) {
            try {
                if (decoded == null) {
                    decoded = Inflating.open(new Watched(), codings);
                }
                int read = decoded.read(buffer, offset, count);
                if (read < 0) {
                    ended = true;
                    release();
                }
                return read;
            } catch (IOException | UncheckedIOException e) {
                if (Thread.currentThread().isInterrupted()) {
                    watchdog.abort(Watchdog.End.INTERRUPTED);
                }
                failure = watchdog.hasEnded() ? watchdog.failure(request) : Failures.of(request, e);
                release();
            }
        }
        if (failure instanceof TransportException) {
            throw new IOException(failure.getMessage(), failure);
        }
        throw failure;
    }

    /** May be called from any thread. An inflater is left to its cleaner then, as a reader may be inside it. */
    @Override
    public void close() {
        closed = true;
        if (ownsWatchdog && !ended) {
            watchdog.abandonStream();
        }
        Bodies.discard(Payload.of(network));
    }

    private void release() {
        if (ownsWatchdog) {
            watchdog.stop();
        }
        Bodies.discard(Payload.of(decoded == null ? network : decoded));
    }

    private final class Watched extends BlockInput {
        private @Nullable IOException broken;

        @Override
        protected int readSome(byte[] buffer, int offset, int count) throws IOException {
            // The JDK's gzip stream swallows a failure between members, so it has to come again.
            if (broken != null) {
                throw broken;
            }
            int read;
            try {
                watchdog.enter();
                read = network.read(buffer, offset, count);
                if (read < 0) {
                    Bodies.requireWhole(received, length);
                }
            } catch (IOException e) {
                broken = e;
                throw e;
            } finally {
                watchdog.leave();
            }
            if (read > 0) {
                received += read;
                bodies.progress(received, length);
            }
            if (closed || watchdog.hasEnded()) {
                throw new IOException("the response was closed");
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            network.close();
        }
    }
}
