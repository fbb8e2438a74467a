package dev.stubwright.internal.attempt;

import static java.util.Objects.requireNonNull;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.body.Bodies;
import dev.stubwright.internal.body.Watchdog;
import dev.stubwright.internal.io.BufferingTransport;
import dev.stubwright.internal.io.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Makes a call's attempts as callbacks, so that no thread waits for a token, a response or a retry. */
public final class AsyncCall {
    private final Attempts attempts;
    private final Watchdog watchdog;
    private final Turns turns;
    private final CompletableFuture<RawResponse> result = new CompletableFuture<>();
    private String origin = "";
    private @Nullable CompletableFuture<Boolean> turn;

    public AsyncCall(Attempts attempts, Turns turns) {
        this.turns = turns;
        this.attempts = attempts;
        this.watchdog = attempts.watchdog;
    }

    public CompletableFuture<RawResponse> start() {
        return startAfter(0);
    }

    /** Starts a call whose first attempt waits, for no more than half of the call's time. */
    CompletableFuture<RawResponse> startAfter(long nanos) {
        Workers.whenDone(result, (response, failure) -> {
            if (failure != null) {
                watchdog.abort(Watchdog.End.ABANDONED);
            }
        });
        step(() -> {
            attempts.start();
            if (nanos == 0) {
                attempt();
            } else {
                next(Math.min(nanos, attempts.all.transfer.timeoutNanos / 2));
            }
        });
        return result;
    }

    private void attempt() {
        int limit = attempts.settings.maxAsyncCalls;
        if (limit == Integer.MAX_VALUE) {
            authorize();
            return;
        }
        origin = attempts.origin();
        CompletableFuture<Boolean> mine = turns.join(origin, limit);
        turn = mine;
        watchdog.hold(mine);
        Workers.whenDone(mine, (value, failure) -> step(this::authorize));
    }

    private void leaveTurn() {
        if (turn != null) {
            turns.leave(origin, turn);
            turn = null;
        }
    }

    private void authorize() {
        attempts.checkNotEnded();
        CompletableFuture<?> tokens = attempts.authorize();
        if (tokens == null) {
            send();
        } else {
            watchdog.hold(tokens);
            Workers.whenDone(tokens, (value, failure) -> step(this::send));
        }
    }

    private void send() {
        PreparedRequest request = attempts.begin();
        CompletableFuture<RawResponse> pending = attempts.transport instanceof BufferingTransport buffering
                ? buffering.sendAsync(request, attempts.bodies)
                : attempts.transport.sendAsync(request);
        watchdog.hold(pending);
        Workers.whenDone(
                pending,
                (raw, failure) -> step(() -> {
                    if (failure != null) {
                        failed(failure);
                        return;
                    }
                    RawResponse response = requireNonNull(raw, "The transport returned no response");
                    if (attempts.mustWaitFor(response)) {
                        Workers.POOL.execute(() -> step(() -> read(response)));
                    } else {
                        read(response);
                    }
                }));
    }

    private void read(RawResponse raw) {
        RawResponse response;
        try {
            response = attempts.read(raw);
        } catch (IOException | UncheckedIOException e) {
            failed(e);
            return;
        }
        next(attempts.received(response));
    }

    private void failed(Throwable failure) {
        boolean unchecked = failure instanceof Error
                || (failure instanceof RuntimeException && !(failure instanceof UncheckedIOException));
        if (unchecked && !watchdog.hasEnded()) {
            fail(failure);
        } else {
            next(attempts.failed(failure));
        }
    }

    private void next(long delay) {
        leaveTurn();
        if (delay == Attempts.DONE) {
            RawResponse response = attempts.finish();
            if (!result.complete(response)) {
                Bodies.discard(response.body());
            }
            return;
        }
        CompletableFuture<Boolean> pause = new CompletableFuture<>();
        Future<?> timer = Workers.after(delay, () -> Workers.POOL.execute(() -> pause.complete(true)));
        watchdog.hold(pause);
        Workers.whenDone(pause, (value, failure) -> {
            timer.cancel(false);
            step(this::attempt);
        });
    }

    private void step(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private void fail(Throwable failure) {
        try {
            leaveTurn();
            attempts.abandon();
        } finally {
            result.completeExceptionally(failure);
        }
    }
}
