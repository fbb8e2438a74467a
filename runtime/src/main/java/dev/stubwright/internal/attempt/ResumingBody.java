package dev.stubwright.internal.attempt;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.body.Bodies;
import dev.stubwright.internal.io.BlockInput;
import dev.stubwright.internal.io.Workers;
import dev.stubwright.internal.wire.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A streamed body that, when it breaks, goes on with the answer to another request. Its reader sees one body. */
abstract class ResumingBody extends BlockInput {
    private final Attempts first;
    private final PreparedRequest request;
    private volatile InputStream in;
    private volatile @Nullable CompletableFuture<RawResponse> pending;
    private volatile boolean closed;
    private @Nullable IOException failure;
    private int fruitless;

    ResumingBody(Attempts first, PreparedRequest request, RawResponse response) {
        this.first = first;
        this.request = request;
        this.in = response.body().openStream();
    }

    /** The response with a body that resumes, if its kind and headers allow that. */
    static RawResponse around(RawResponse response, PreparedRequest request, Attempts attempts) {
        ResumingBody resuming = ResumingEvents.isEventStream(response)
                ? new ResumingEvents(attempts, request, response)
                : ResumingDownload.of(attempts, request, response);
        if (resuming == null) {
            return response;
        }
        Payload old = response.body();
        Payload body = old.length().isPresent() && resuming instanceof ResumingDownload
                ? Payload.of(resuming).withLength(old.length().getAsLong())
                : Payload.of(resuming);
        return RawResponse.of(
                        response.status(),
                        response.headers(),
                        old.contentType().map(body::withContentType).orElse(body))
                .withRequest(response.request().orElse(request));
    }

    /** The request for what is missing, or null if there is no safe way to ask. */
    abstract @Nullable PreparedRequest askForRest(PreparedRequest request);

    /** Whether an answer to that request is what is missing. If so, reading goes on with its body. */
    abstract boolean accept(RawResponse response, Attempts attempts);

    /** The nanoseconds that the server asked clients to wait before they come back. */
    long statedDelay() {
        return Retries.UNSTATED;
    }

    /** The bytes that a progress listener has heard of before the next request's. */
    long progressSoFar() {
        return 0;
    }

    /** Notes that something new has come, so the tries are counted from zero again. */
    final void advanced() {
        fruitless = 0;
    }

    /** Reads from the current response. Returns 0 if that broke and another has taken its place. */
    final int readOrResume(byte[] buffer, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        try {
            return in.read(buffer, offset, length);
        } catch (IOException e) {
            resume(e);
            return 0;
        }
    }

    /** Moves on to another response, or throws what broke this one. */
    final void resume(IOException broken) throws IOException {
        failure = broken;
        Bodies.discard(Payload.of(in));
        PreparedRequest rest = askForRest(request);
        Throwable latest = broken.getCause();
        while (rest != null && !closed && isPassing(latest) && fruitless < first.settings.resumes) {
            long delay = statedDelay() == Retries.UNSTATED ? Retries.backoff(first.settings, fruitless) : statedDelay();
            fruitless++;
            Attempts attempts = first.again(rest, progressSoFar());
            // Only the asynchronous call can be ended from another thread, by close().
            CompletableFuture<RawResponse> call = new AsyncCall(attempts, new Turns()).startAfter(delay);
            pending = call;
            if (closed) {
                call.cancel(true);
            }
            try {
                RawResponse response = Workers.await(call);
                in = response.body().openStream();
                if (accept(response, attempts) && !closed) {
                    failure = null;
                    return;
                }
                Bodies.discard(response.body());
                if (!Retries.allowed(rest, response.status())) {
                    break;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                latest = Failures.of(Reason.CANCELLED, rest, "the thread was interrupted", e);
            } catch (TransportException | RequestException | CancellationException e) {
                latest = e;
                requireNonNull(broken.getCause()).addSuppressed(e);
            }
        }
        IOException stands = latest instanceof TransportException last && last.reason() == Reason.CANCELLED
                ? new IOException(last.getMessage(), last)
                : broken;
        failure = stands;
        throw stands;
    }

    private static boolean isPassing(@Nullable Throwable failure) {
        return failure instanceof TransportException transport
                && (transport.reason() == Reason.IO
                        || transport.reason() == Reason.TIMEOUT
                        || transport.reason() == Reason.CONNECT);
    }

    @Override
    public final void close() throws IOException {
        closed = true;
        CompletableFuture<RawResponse> call = pending;
        if (call != null) {
            call.cancel(true);
        }
        in.close();
    }
}
