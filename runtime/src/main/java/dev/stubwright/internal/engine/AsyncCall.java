package dev.stubwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.transport.JdkTransport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Makes a call's attempts as callbacks, so that no thread waits for a token, a response or a retry. */
final class AsyncCall {
    private final Attempts attempts;
    private final Guard guard;
    private final CompletableFuture<RawResponse> result = new CompletableFuture<>();

    AsyncCall(Engine engine, PreparedRequest request, Settings settings, Engine.@Nullable Streaming streamed) {
        this.attempts = new Attempts(engine, request, settings, streamed);
        this.guard = attempts.guard;
    }

    CompletableFuture<RawResponse> start() {
        Workers.whenDone(result, (response, failure) -> {
            if (failure != null) {
                guard.abort(Guard.End.ABANDONED);
            }
        });
        step(() -> {
            attempts.start();
            attempt();
        });
        return result;
    }

    private void attempt() {
        attempts.checkNotEnded();
        CompletableFuture<?> tokens = attempts.authorize();
        if (tokens == null) {
            send();
        } else {
            guard.hold(tokens);
            Workers.whenDone(tokens, (value, failure) -> step(this::send));
        }
    }

    private void send() {
        PreparedRequest request = attempts.begin();
        CompletableFuture<RawResponse> pending = attempts.transport instanceof JdkTransport jdk
                ? jdk.sendAsync(request, attempts.bodies)
                : attempts.transport.sendAsync(request);
        guard.hold(pending);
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
        if (unchecked && !guard.hasEnded()) {
            fail(failure);
        } else {
            next(attempts.failed(failure));
        }
    }

    private void next(long delay) {
        if (delay == Attempts.DONE) {
            RawResponse response = attempts.finish();
            if (!result.complete(response)) {
                Bodies.discard(response.body());
            }
            return;
        }
        CompletableFuture<Boolean> pause = new CompletableFuture<>();
        Alarm alarm = new Alarm() {
            @Override
            void ring() {
                clear();
                Workers.POOL.execute(() -> pause.complete(true));
            }
        };
        alarm.set(System.nanoTime() + delay);
        guard.hold(pause);
        Workers.whenDone(pause, (value, failure) -> {
            alarm.clear();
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
            attempts.abandon();
        } finally {
            result.completeExceptionally(failure);
        }
    }
}
