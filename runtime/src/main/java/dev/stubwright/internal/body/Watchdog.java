package dev.stubwright.internal.body;

import static java.util.Objects.requireNonNull;

import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.io.Workers;
import dev.stubwright.internal.settings.TransferSettings;
import dev.stubwright.internal.wire.Failures;
import java.io.InterruptedIOException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one call's time, and stops whatever the call is waiting on when it must end early: it interrupts a thread that
 * is inside the transport, cancels a future, or closes a body.
 */
public final class Watchdog {
    /** Why a call ended early. */
    public enum End {
        DEADLINE,
        IDLE,
        INTERRUPTED,
        CLOSED,
        /** The caller cancelled its future or closed its stream. */
        ABANDONED,
        /** A callback of the user's threw. */
        THROWN
    }

    private final OpenCalls calls;
    private final long timeout;
    private final long idleTimeout;

    volatile @Nullable Runnable onTimeout;

    private volatile long due;
    private volatile @Nullable End end;
    private @Nullable RuntimeException thrown;
    private @Nullable Thread waiter;
    private boolean interruptedWaiter;
    private @Nullable Object held;

    /** The upload for which the deadline is suspended, and what was left of the deadline when it began. */
    private @Nullable Object upload;

    private long leftBeforeUpload;
    private boolean streaming;

    public Watchdog(OpenCalls calls, TransferSettings settings) {
        this.calls = calls;
        this.timeout = settings.timeoutNanos;
        this.idleTimeout = settings.idleTimeoutNanos;
    }

    /** Starts the clock. It comes before the check, so that a concurrent close either finds this call or is seen. */
    public void start() {
        due = System.nanoTime() + timeout;
        calls.add(this);
        calls.sweepBy(due);
        if (calls.isClosed()) {
            throw new RequestException("The client is closed");
        }
    }

    /** Stops the clock of a call that is over. */
    public void stop() {
        calls.remove(this);
    }

    long due() {
        return due;
    }

    private void move(long time) {
        due = time;
        calls.sweepBy(time);
    }

    /** Whether a wait of this length would end before the deadline. */
    public boolean allows(long nanos) {
        return due() - System.nanoTime() > nanos;
    }

    public boolean hasEnded() {
        return end != null;
    }

    /** Marks the start of a wait that an interrupt may end. {@link #leave} must follow, even if this throws. */
    public synchronized void enter() throws InterruptedIOException {
        if (end != null) {
            throw new InterruptedIOException();
        }
        waiter = Thread.currentThread();
        if (streaming) {
            move(System.nanoTime() + idleTimeout);
        }
    }

    /** Marks the end of a wait, and takes back any interrupt of ours so that the caller never sees it. */
    public synchronized void leave() {
        waiter = null;
        if (interruptedWaiter) {
            interruptedWaiter = false;
            Thread.interrupted();
        }
    }

    /** Names the future to cancel, or the response to close, if the call ends early. */
    public void hold(Object resource) {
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

    public synchronized void uploadEnded(@Nullable Object upload) {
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

    /** Ends the call if its time is up. It does not block. */
    void checkTime() {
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
        Runnable task = onTimeout;
        if (task != null) {
            task.run();
        }
        abort(reason);
    }

    /** Ends the call with an exception from the user's own code. */
    public void abort(RuntimeException failure) {
        synchronized (this) {
            thrown = thrown == null ? failure : thrown;
        }
        abort(End.THROWN);
    }

    /** Ends the call. The first reason stands. */
    public void abort(End reason) {
        stop();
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
    public synchronized RuntimeException failure(PreparedRequest request) {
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
