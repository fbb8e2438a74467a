package dev.stubwright.internal.attempt;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.body.Watchdog;
import dev.stubwright.internal.io.BufferingTransport;
import dev.stubwright.internal.io.Workers;
import dev.stubwright.internal.settings.Settings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Makes a call's attempts on the caller's thread. */
public final class BlockingCall {
    private final Attempts attempts;
    private final Watchdog watchdog;

    public BlockingCall(Attempts attempts) {
        this.attempts = attempts;
        this.watchdog = attempts.watchdog;
    }

    public PreparedRequest prepare() {
        try {
            attempts.start();
            authorize();
            return attempts.secured();
        } finally {
            watchdog.stop();
        }
    }

    public RawResponse run() {
        try {
            attempts.start();
            for (long delay = attempt(); delay != Attempts.DONE; delay = attempt()) {
                if (delay > 0) {
                    await(new CompletableFuture<Void>(), delay);
                }
            }
            return attempts.finish();
        } catch (RuntimeException | Error e) {
            attempts.abandon();
            throw e;
        }
    }

    private long attempt() {
        if (Thread.currentThread().isInterrupted()) {
            watchdog.abort(Watchdog.End.INTERRUPTED);
            attempts.checkNotEnded();
        }
        authorize();
        PreparedRequest request = attempts.begin();
        RawResponse response;
        try {
            response = attempts.read(send(request));
        } catch (IOException | UncheckedIOException e) {
            if (Thread.currentThread().isInterrupted()) {
                watchdog.abort(Watchdog.End.INTERRUPTED);
            }
            return attempts.failed(e);
        }
        return attempts.received(response);
    }

    private RawResponse send(PreparedRequest request) throws IOException {
        try {
            watchdog.enter();
            return attempts.transport instanceof BufferingTransport buffering
                    ? buffering.send(request, attempts.bodies)
                    : attempts.transport.send(request);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (RuntimeException e) {
            // A transport may report the watchdog's interrupt in its own way.
            if (watchdog.hasEnded()) {
                throw new IOException(e);
            }
            throw e;
        } finally {
            watchdog.leave();
        }
    }

    private void authorize() {
        CompletableFuture<?> tokens = attempts.authorize();
        if (tokens != null) {
            await(tokens, Settings.FOREVER_NANOS);
        }
    }

    /** Waits until the future has ended, in any way, or the time has passed. */
    private void await(CompletableFuture<?> future, long nanos) {
        CountDownLatch done = new CountDownLatch(1);
        Workers.whenDone(future, (value, failure) -> done.countDown());
        watchdog.hold(future);
        try {
            done.await(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            watchdog.abort(Watchdog.End.INTERRUPTED);
        }
        attempts.checkNotEnded();
    }
}
