package dev.stubwright.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.io.BlockInput;
import dev.stubwright.internal.io.BoundedBuffer;
import dev.stubwright.internal.io.Buffering;
import dev.stubwright.internal.io.ResponseTooLarge;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Receives one response from the JDK: whole, or as a stream that is handed over once the headers are in. */
final class Receiver implements HttpResponse.BodyHandler<RawResponse>, HttpResponse.BodySubscriber<RawResponse> {
    private final @Nullable Buffering buffering;
    private final ConnectionPool.@Nullable Lease lease;
    final CompletableFuture<RawResponse> response = new CompletableFuture<>();
    private int status;
    private Headers headers = Headers.empty();
    private long length;
    private @Nullable BoundedBuffer buffer;
    private volatile @Nullable Pieces pieces;
    private volatile Flow.@Nullable Subscription subscription;
    private volatile boolean cancelled;
    private volatile boolean complete;

    Receiver(@Nullable Buffering buffering, ConnectionPool.@Nullable Lease lease) {
        this.lease = lease;
        this.buffering = buffering;
    }

    @Override
    public HttpResponse.BodySubscriber<RawResponse> apply(HttpResponse.ResponseInfo info) {
        heard();
        status = info.statusCode();
        // The JDK shows HTTP/2's status as a header.
        headers = Headers.of(info.headers().map()).without(":status");
        length = Buffering.contentLength(headers);
        if (buffering == null || buffering.isStreamed(status, headers)) {
            pieces = new Pieces();
        } else {
            buffer = new BoundedBuffer(buffering.limit(), length);
        }
        return this;
    }

    @Override
    public CompletionStage<RawResponse> getBody() {
        return response;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        this.subscription = subscription;
        Pieces stream = pieces;
        if (stream != null) {
            response.complete(RawResponse.of(status, headers, Payload.of(stream)));
        }
        if (cancelled) {
            subscription.cancel();
        } else {
            subscription.request(stream == null ? Long.MAX_VALUE : 1);
        }
    }

    @Override
    public void onNext(List<ByteBuffer> item) {
        heard();
        Pieces stream = pieces;
        if (stream != null) {
            stream.queue.add(item.iterator());
            return;
        }
        BoundedBuffer collected = requireNonNull(buffer);
        try {
            for (ByteBuffer piece : item) {
                collected.add(piece);
            }
            requireNonNull(buffering).progress(collected.size(), length);
        } catch (ResponseTooLarge e) {
            response.completeExceptionally(e);
            cancel();
        }
    }

    @Override
    public void onError(Throwable failure) {
        ended();
        response.completeExceptionally(failure);
        Pieces stream = pieces;
        if (stream != null) {
            stream.end(failure);
        }
    }

    @Override
    public void onComplete() {
        complete = true;
        ended();
        Pieces stream = pieces;
        if (stream != null) {
            stream.end(null);
        } else {
            response.complete(RawResponse.of(
                    status, headers, Payload.of(requireNonNull(buffer).toArray())));
        }
    }

    /** Gives up the body, now or when it starts. A finished exchange's connection may be another call's by now. */
    void cancel() {
        cancelled = true;
        Flow.Subscription current = subscription;
        if (current != null && !complete) {
            current.cancel();
        }
        ended();
    }

    private void heard() {
        if (lease != null) {
            lease.heard();
        }
    }

    private void ended() {
        if (lease != null) {
            lease.bodyEnded();
        }
    }

    /** The body as a stream. The next piece is asked for only when the reader takes one, which bounds the memory. */
    private final class Pieces extends BlockInput {
        private final Iterator<ByteBuffer> end = List.of(ByteBuffer.allocate(0)).iterator();
        final BlockingQueue<Iterator<ByteBuffer>> queue = new LinkedBlockingQueue<>();
        private volatile @Nullable Throwable failure;
        private Iterator<ByteBuffer> rest = Collections.emptyIterator();
        private ByteBuffer piece = ByteBuffer.allocate(0);

        void end(@Nullable Throwable cause) {
            if (cause != null) {
                failure = cause;
            }
            queue.add(end);
        }

        @Override
        protected int readSome(byte[] into, int offset, int count) throws IOException {
            while (!cancelled) {
                if (piece.hasRemaining()) {
                    int taken = Math.min(count, piece.remaining());
                    piece.get(into, offset, taken);
                    return taken;
                } else if (rest == end) {
                    Throwable cause = failure;
                    if (cause != null) {
                        throw new IOException(cause.getMessage(), cause);
                    }
                    return -1;
                } else if (rest.hasNext()) {
                    piece = rest.next();
                } else {
                    take();
                }
            }
            throw new IOException("the response was closed");
        }

        private void take() throws InterruptedIOException {
            try {
                rest = queue.take();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
            if (rest != end) {
                requireNonNull(subscription).request(1);
            }
        }

        @Override
        public void close() {
            if (!cancelled) {
                cancel();
                queue.add(end);
            }
        }
    }
}
