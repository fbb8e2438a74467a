package dev.stubwright.internal.transport;

import dev.stubwright.Payload;
import dev.stubwright.internal.io.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a payload to the JDK as fast as it asks. Reading happens on a worker, so a slow source blocks neither the
 * caller nor the client's own threads, and the source is closed however the exchange ends.
 */
final class BodyPump implements HttpRequest.BodyPublisher {
    private static final int CHUNK = 64 << 10;

    private final Payload body;
    private final long length;

    BodyPump(Payload body) {
        this.body = body;
        this.length = body.length().orElse(-1);
    }

    static IOException wrongLength(long length) {
        return new IOException("the request's body does not have its stated length of " + length + " bytes");
    }

    @Override
    public long contentLength() {
        return length;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
        subscriber.onSubscribe(new Pumping(subscriber));
    }

    private final class Pumping implements Flow.Subscription, Runnable {
        private final Flow.Subscriber<? super ByteBuffer> subscriber;
        private final AtomicLong demand = new AtomicLong();

        /** The signals not yet seen. Whoever raises it from zero starts the one worker that may run. */
        private final AtomicInteger signals = new AtomicInteger();

        private volatile boolean done;
        private @Nullable InputStream in;
        private long sent;
        private int chunkSize = CHUNK;

        Pumping(Flow.Subscriber<? super ByteBuffer> subscriber) {
            this.subscriber = subscriber;
        }

        @Override
        public void request(long count) {
            demand.accumulateAndGet(count, (had, more) -> had + more < 0 ? Long.MAX_VALUE : had + more);
            signal();
        }

        @Override
        public void cancel() {
            done = true;
            signal();
        }

        private void signal() {
            if (signals.getAndIncrement() == 0) {
                Workers.POOL.execute(this);
            }
        }

        @Override
        public void run() {
            for (int seen = signals.get(); seen != 0; seen = signals.addAndGet(-seen)) {
                try {
                    while (!done && demand.get() > 0) {
                        pump();
                    }
                    if (done) {
                        close();
                    }
                } catch (IOException | RuntimeException | Error e) {
                    fail(e);
                }
            }
        }

        private void pump() throws IOException {
            if (in == null) {
                in = body.openStream();
            }
            byte[] chunk = new byte[chunkSize];
            int count = in.read(chunk);
            sent += Math.max(count, 0);
            // The end is checked before the last bytes go, or the server would act on a body that was cut short.
            boolean last = count < 0 || sent == length;
            if (length >= 0 && (sent > length || (last && (sent < length || (count >= 0 && in.read() >= 0))))) {
                throw wrongLength(length);
            }
            if (count > 0) {
                // A source that trickles should not cost a whole chunk for each few bytes.
                chunkSize = Math.min(CHUNK, Math.max(1024, 2 * count));
                demand.decrementAndGet();
                subscriber.onNext(ByteBuffer.wrap(chunk, 0, count));
            }
            if (last) {
                close();
                done = true;
                subscriber.onComplete();
            }
        }

        private void fail(Throwable failure) {
            try {
                close();
            } catch (IOException | RuntimeException e) {
                failure.addSuppressed(e);
            }
            if (!done) {
                done = true;
                subscriber.onError(failure);
            }
        }

        private void close() throws IOException {
            InputStream open = in;
            in = null;
            if (open != null) {
                open.close();
            }
        }
    }
}
