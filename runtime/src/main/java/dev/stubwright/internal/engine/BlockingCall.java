package dev.stubwright.internal.engine;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.transport.JdkTransport;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Makes a call's attempts on the caller's thread. */
final class BlockingCall {
    private final Attempts attempts;
    private final Guard guard;

    BlockingCall(Engine engine, PreparedRequest request, Settings settings, Engine.@Nullable Streaming streamed) {
        this.attempts = new Attempts(engine, request, settings, streamed);
        this.guard = attempts.guard;
    }

    PreparedRequest prepare() {
        try {
            attempts.start();
            authorize();
            return attempts.secured();
        } finally {
            guard.clear();
        }
    }

    RawResponse run() {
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
            guard.abort(Guard.End.INTERRUPTED);
            attempts.checkNotEnded();
        }
        authorize();
        PreparedRequest request = attempts.begin();
        RawResponse response;
        try {
            response = attempts.read(send(request));
        } catch (IOException | UncheckedIOException e) {
            if (Thread.currentThread().isInterrupted()) {
                guard.abort(Guard.End.INTERRUPTED);
            }
            return attempts.failed(e);
        }
        return attempts.received(response);
    }

    private RawResponse send(PreparedRequest request) throws IOException {
        try {
            guard.enter();
            return attempts.transport instanceof JdkTransport jdk
                    ? jdk.send(request, attempts.bodies)
                    : attempts.transport.send(request);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (RuntimeException e) {
            // A transport may report the guard's interrupt in its own way.
            if (guard.hasEnded()) {
                throw new IOException(e);
            }
            throw e;
        } finally {
            guard.leave();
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
        guard.hold(future);
        try {
            done.await(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            guard.abort(Guard.End.INTERRUPTED);
        }
        attempts.checkNotEnded();
    }
}
