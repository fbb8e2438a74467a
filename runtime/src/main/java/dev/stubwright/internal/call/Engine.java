package dev.stubwright.internal.call;

import dev.stubwright.RequestException;
import dev.stubwright.TransportException;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import dev.stubwright.internal.attempt.AsyncCall;
import dev.stubwright.internal.attempt.Attempts;
import dev.stubwright.internal.attempt.BlockingCall;
import dev.stubwright.internal.attempt.Turns;
import dev.stubwright.internal.auth.Security;
import dev.stubwright.internal.auth.Sender;
import dev.stubwright.internal.auth.TokenEndpoint;
import dev.stubwright.internal.body.OpenCalls;
import dev.stubwright.internal.body.Streaming;
import dev.stubwright.internal.io.BufferingTransport;
import dev.stubwright.internal.io.ConnectionSettings;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.transport.DefaultTransport;
import dev.stubwright.internal.url.Urls;
import dev.stubwright.internal.wire.Redaction;
import dev.stubwright.internal.wire.WireRequest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends one client's requests. Thread-safe.
 *
 * <p>Hand it a request from {@link WireRequest#encoded}, which takes the base URL, and it applies the operation's
 * security. A request that has been through {@link #prepare}, or has no operation, keeps the credentials that it has.
 * So the next page is {@code encoded.withUri(link)}, once {@link Urls#sameOrigin} allows it.
 *
 * <p>{@link RawResponse#request} is the request as it was finally sent. Its {@code toString} hides secrets, and
 * {@link Redaction#scrub} takes them out of a piece of a body.
 */
public final class Engine implements AutoCloseable {

    private final Security security;
    private final ConnectionSettings connection;
    private final Turns turns = new Turns();
    private volatile @Nullable DefaultTransport own;
    private int fetches;
    private final OpenCalls calls = new OpenCalls();

    /** An engine for a description's schemes, which are asked for only when a call has credentials. */
    public Engine(Supplier<List<SecurityScheme>> schemes, ConnectionSettings connection) {
        this.connection = connection;
        this.security = new Security(schemes, new TokenEndpoint(new Fetching()));
    }

    /**
     * The request as it would first be sent, before any interceptor. This may fetch an OAuth 2 token.
     *
     * @throws RequestException if a header or a credential cannot be sent
     */
    public PreparedRequest prepare(PreparedRequest encoded, Settings settings) {
        return new BlockingCall(attempts(encoded, settings, null)).prepare();
    }

    /**
     * Makes a call, and returns its last response, whatever the status.
     *
     * @param streamed null if no response is streamed. A body that is not streamed is in memory, where
     *     {@code bytes()} does not copy it. A streamed one must be read to its end or closed.
     * @throws RequestException if nothing could be sent
     * @throws TransportException if there is no complete response
     */
    public RawResponse send(PreparedRequest request, Settings settings, @Nullable Streaming streamed) {
        return new BlockingCall(attempts(request, settings, streamed)).run();
    }

    /**
     * Does what {@link #send} does, with every failure in the future. Cancelling this future ends the call, so a
     * future derived from it has to pass its own cancellation on.
     */
    public CompletableFuture<RawResponse> sendAsync(
            PreparedRequest request, Settings settings, @Nullable Streaming streamed) {
        return new AsyncCall(attempts(request, settings, streamed), turns).start();
    }

    /**
     * The schemes that a request needed and went without, such as {@code "key and app, or oauth"}; empty if it had
     * credentials or needed none.
     *
     * @param sent a response's {@link RawResponse#request}
     */
    public static Optional<String> missingSchemes(PreparedRequest sent) {
        return Security.missing((WireRequest) sent);
    }

    /** What may explain a 401, as sentences that each start with a space. */
    static String explainRejection(PreparedRequest sent, Settings settings) {
        String missing = missingSchemes(sent)
                .map(schemes -> " No credentials were given for " + schemes + ".")
                .orElse("");
        boolean dropped = settings.attempts.transport instanceof BufferingTransport jdk
                && jdk.dropsAuthorization()
                && sent.headers().contains("Authorization");
        return dropped ? missing + " " + BufferingTransport.DROPPED_AUTHORIZATION : missing;
    }

    private Attempts attempts(PreparedRequest request, Settings settings, @Nullable Streaming streamed) {
        return new Attempts(calls, security, transport(settings), request, settings, streamed);
    }

    private Transport transport(Settings settings) {
        Transport given = settings.attempts.transport;
        return given == null ? own() : given;
    }

    /** Made only when a call needs it, so that a client with another transport never loads the JDK's. */
    private Transport own() {
        DefaultTransport made = own;
        if (made == null) {
            synchronized (this) {
                made = own == null ? new DefaultTransport(connection) : own;
                own = made;
            }
        }
        return made;
    }

    /** Whether no call or stream is in flight. */
    public boolean isIdle() {
        return calls.isEmpty();
    }

    /**
     * Ends the calls and streams in flight, and refuses later calls. The engine's own connections are freed once no token
     * is being fetched, since other clients may be waiting for it and the refresh token has been spent.
     */
    @Override
    public void close() {
        calls.close();
        countFetches(0);
    }

    private synchronized void countFetches(int change) {
        fetches += change;
        DefaultTransport made = own;
        if (made != null && fetches == 0 && calls.isClosed()) {
            // A fetch that began just as the client closed makes another.
            own = null;
            made.close();
        }
    }

    private final class Fetching implements Sender {
        private final OpenCalls detached = new OpenCalls();

        @Override
        public RawResponse send(PreparedRequest request, Settings settings) {
            return new BlockingCall(new Attempts(detached, security, transport(settings), request, settings, null))
                    .run();
        }

        @Override
        public void detach(Runnable task, Executor thread) {
            countFetches(1);
            thread.execute(() -> {
                try {
                    task.run();
                } finally {
                    countFetches(-1);
                }
            });
        }
    }
}
