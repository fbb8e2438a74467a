package dev.stubwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.TransferSettings;
import java.io.InterruptedIOException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one call's time, and stops whatever the call is waiting on when it must end early: it interrupts a thread that
 * is inside the transport, cancels a future, or closes a body.
 */
final class Guard extends Alarm {
    /** Why a call ended early. */
    enum End {
        DEADLINE,
        IDLE,
        INTERRUPTED,
        CLOSED,
        /** The caller cancelled its future or closed its stream. */
        ABANDONED,
        /** A callback of the user's threw. */
        THROWN
    }

    final Engine engine;
    private final long timeout;
    private final long idleTimeout;

    private volatile @Nullable End end;
    private @Nullable RuntimeException thrown;
    private @Nullable Thread waiter;
    private boolean interruptedWaiter;
    private @Nullable Object held;

    /** The upload for which the deadline is suspended, and what was left of the deadline when it began. */
    private @Nullable Object upload;

    private long leftBeforeUpload;
    private boolean streaming;

    Guard(Engine engine, TransferSettings settings) {
        this.engine = engine;
        this.timeout = settings.timeoutNanos;
        this.idleTimeout = settings.idleTimeoutNanos;
    }

    void start() {
        set(System.nanoTime() + timeout);
    }

    /** Whether a wait of this length would end before the deadline. */
    boolean allows(long nanos) {
        return due() - System.nanoTime() > nanos;
    }

    boolean hasEnded() {
        return end != null;
    }

    /** Marks the start of a wait that an interrupt may end. {@link #leave} must follow, even if this throws. */
    synchronized void enter() throws InterruptedIOException {
        if (end != null) {
            throw new InterruptedIOException();
        }
        waiter = Thread.currentThread();
        if (streaming) {
            move(System.nanoTime() + idleTimeout);
        }
    }

    /** Marks the end of a wait, and takes back any interrupt of ours so that the caller never sees it. */
    synchronized void leave() {
        waiter = null;
        if (interruptedWaiter) {
            interruptedWaiter = false;
            Thread.interrupted();
        }
    }

    /** Names the future to cancel, or the response to close, if the call ends early. */
    void hold(Object resource) {
        synchronized (this) {
            if (end == null) {
                held = resource;
                return;
            }
        }
        release(resource);
    }

    synchronized void uploadStarted(Object upload) {
        uploadEnded(this.upload);
        this.upload = upload;
        long now = System.nanoTime();
        leftBeforeUpload = due() - now;
        move(now + idleTimeout);
    }

    synchronized void uploadAdvanced(Object upload) {
        if (this.upload == upload) {
            move(System.nanoTime() + idleTimeout);
        }
    }

    synchronized void uploadEnded(@Nullable Object upload) {
        if (upload != null && this.upload == upload) {
            this.upload = null;
            move(System.nanoTime() + leftBeforeUpload);
        }
    }

    /** From now on, only the time inside each wait counts, so a slow reader is never timed out. */
    synchronized void stream() {
        streaming = true;
        upload = null;
    }

    /** Ends a stream whose reader has closed it, and so has released it already. */
    void abandonStream() {
        synchronized (this) {
            held = null;
        }
        abort(End.ABANDONED);
    }

    @Override
    void ring() {
        End reason;
        synchronized (this) {
            long now = System.nanoTime();
            if (due() - now > 0) {
                return;
            }
            if (streaming && waiter == null) {
                move(now + idleTimeout);
                return;
            }
            reason = streaming || upload != null ? End.IDLE : End.DEADLINE;
        }
        abort(reason);
    }

    /** Ends the call with an exception from the user's own code. */
    void abort(RuntimeException failure) {
        synchronized (this) {
            thrown = thrown == null ? failure : thrown;
        }
        abort(End.THROWN);
    }

    /** Ends the call. The first reason stands. */
    void abort(End reason) {
        clear();
        Object resource;
        synchronized (this) {
            if (end != null) {
                return;
            }
            end = reason;
            resource = held;
            held = null;
            if (waiter != null && waiter != Thread.currentThread() && !waiter.isInterrupted()) {
                interruptedWaiter = true;
                waiter.interrupt();
            }
        }
        if (resource != null) {
            // Cancelling runs the user's callbacks, and closing may block.
            Workers.POOL.execute(() -> release(resource));
        }
    }

    /** What to throw for a call that has ended early. */
    synchronized RuntimeException failure(PreparedRequest request) {
        return switch (requireNonNull(end)) {
            case DEADLINE ->
                Failures.of(Reason.TIMEOUT, request, "timed out after " + timeout / 1_000_000 + " ms", null);
            case IDLE ->
                Failures.of(Reason.TIMEOUT, request, "timed out, idle for " + idleTimeout / 1_000_000 + " ms", null);
            case INTERRUPTED ->
                Failures.of(Reason.CANCELLED, request, "the thread was interrupted", new InterruptedException());
            case CLOSED -> Failures.of(Reason.CANCELLED, request, "the client was closed", null);
            case ABANDONED -> Failures.of(Reason.CANCELLED, request, "the response was closed", null);
            case THROWN -> requireNonNull(thrown);
        };
    }

    private static void release(Object resource) {
        if (resource instanceof Future<?> future) {
            future.cancel(true);
        } else {
            Bodies.discard(((RawResponse) resource).body());
        }
    }
}
