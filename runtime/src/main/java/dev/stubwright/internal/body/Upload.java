package dev.stubwright.internal.body;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.ProgressListener;
import dev.stubwright.internal.io.BlockInput;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Watches one attempt's request body go out: it reports progress, and keeps a large body under the idle timeout. */
public final class Upload {
    private static final long LARGE = 1 << 20;

    private final Payload body;
    private final long length;
    private final @Nullable ProgressListener listener;
    private final Watchdog watchdog;
    private volatile boolean unwanted;

    private Upload(Payload body, @Nullable ProgressListener listener, Watchdog watchdog) {
        this.body = body;
        this.length = body.length().orElse(-1);
        this.listener = listener;
        this.watchdog = watchdog;
    }

    /** Starts watching; returns null if there is no need. */
    public static @Nullable Upload watch(
            PreparedRequest request, @Nullable ProgressListener listener, Watchdog watchdog) {
        Payload body = request.body().orElse(null);
        if (body == null || (listener == null && !isLarge(body) && body.isReplayable())) {
            return null;
        }
        return new Upload(body, listener, watchdog);
    }

    private static boolean isLarge(Payload body) {
        return body.length().orElse(Long.MAX_VALUE) > LARGE;
    }

    /** Whether the source has more to give, and the network has not asked for it. */
    public boolean isUnwanted() {
        return unwanted;
    }

    /** The body to send in place of the request's own. It has no media type, so the request's header stands. */
    public Payload payload() {
        Payload watched = body.isReplayable()
                ? Payload.from(() -> new Watched(body.openStream()))
                : Payload.of(new Watched(openOnce(body)));
        return length < 0 ? watched : watched.withLength(length);
    }

    private static InputStream openOnce(Payload body) {
        try {
            return body.openStream();
        } catch (IllegalStateException e) {
            throw new RequestException("The body is a stream that has already been read or closed", e);
        }
    }

    private final class Watched extends BlockInput {
        private final InputStream in;
        private long sent;
        private boolean started;

        Watched(InputStream in) {
            this.in = in;
        }

        @Override
        protected int readSome(byte[] buffer, int offset, int count) throws IOException {
            if (!started && isLarge(body)) {
                started = true;
                watchdog.uploadStarted(Upload.this);
            }
            unwanted = false;
            int read = in.read(buffer, offset, count);
            if (read < 0) {
                watchdog.uploadEnded(Upload.this);
                return read;
            }
            sent += read;
            unwanted = sent != length;
            watchdog.uploadAdvanced(Upload.this);
            if (listener != null) {
                try {
                    listener.onProgress(sent, length);
                } catch (RuntimeException e) {
                    watchdog.abort(e);
                    throw new IOException("the progress listener failed", e);
                }
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            watchdog.uploadEnded(Upload.this);
            in.close();
        }
    }
}
