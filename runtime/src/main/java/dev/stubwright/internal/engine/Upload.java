package dev.stubwright.internal.engine;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.ProgressListener;
import dev.stubwright.internal.transport.BlockInput;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Watches one attempt's request body go out: it reports progress, and keeps a large body under the idle timeout. */
final class Upload {
    private static final long LARGE = 1 << 20;

    private final Payload body;
    private final long length;
    private final @Nullable ProgressListener listener;
    private final Guard guard;

    private Upload(Payload body, @Nullable ProgressListener listener, Guard guard) {
        this.body = body;
        this.length = body.length().orElse(-1);
        this.listener = listener;
        this.guard = guard;
    }

    /** Starts watching; returns null if there is no need. */
    static @Nullable Upload watch(PreparedRequest request, @Nullable ProgressListener listener, Guard guard) {
        Payload body = request.body().orElse(null);
        if (body == null || (listener == null && !isLarge(body) && body.isReplayable())) {
            return null;
        }
        return new Upload(body, listener, guard);
    }

    private static boolean isLarge(Payload body) {
        return body.length().orElse(Long.MAX_VALUE) > LARGE;
    }

    /** The body to send in place of the request's own. It has no media type, so the request's header stands. */
    Payload payload() {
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
                guard.uploadStarted(Upload.this);
            }
            int read = in.read(buffer, offset, count);
            if (read < 0) {
                guard.uploadEnded(Upload.this);
                return read;
            }
            sent += read;
            guard.uploadAdvanced(Upload.this);
            if (listener != null) {
                try {
                    listener.onProgress(sent, length);
                } catch (RuntimeException e) {
                    guard.abort(e);
                    throw new IOException("the progress listener failed", e);
                }
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            guard.uploadEnded(Upload.this);
            in.close();
        }
    }
}
