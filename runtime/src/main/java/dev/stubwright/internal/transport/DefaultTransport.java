package dev.stubwright.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.io.Buffering;
import dev.stubwright.internal.io.BufferingTransport;
import dev.stubwright.internal.io.ConnectionRefusal;
import dev.stubwright.internal.io.ConnectionSettings;
import dev.stubwright.internal.io.Workers;
import dev.stubwright.internal.url.Urls;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The transport of a client that was given none. It speaks HTTP/1.1 on a JDK client that it makes when first needed,
 * and turns to HTTP/2 for an origin that speaks nothing else.
 */
public final class DefaultTransport implements BufferingTransport {
    /** Redirects can lead to any number of origins. */
    private static final int MAX_ORIGINS = 1000;

    /** What a server may answer when it takes no HTTP/1.1. */
    private static final Set<Integer> REFUSALS = Set.of(400, 403, 421, 426, 505);

    private final ConnectionSettings settings;
    private final Map<String, Origin> origins = new ConcurrentHashMap<>();
    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable ConnectionPool pool;
    private int generation;
    private boolean closed;

    public DefaultTransport(ConnectionSettings settings) {
        this.settings = settings;
    }

    @Override
    public RawResponse send(PreparedRequest request, @Nullable Buffering buffering)
            throws IOException, InterruptedException {
        Origin origin = origin(request);
        // A stream cannot be sent again, so for it the question comes first.
        boolean http2 = isOneShot(request)
                ? origin.speaksOnlyHttp2(request.uri(), settings)
                : Boolean.TRUE.equals(origin.needsHttp2);
        if (http2 || Boolean.FALSE.equals(origin.needsHttp2)) {
            return exchange(request, buffering, origin, http2);
        }
        RawResponse response = null;
        IOException failure = null;
        try {
            response = exchange(request, buffering, origin, false);
        } catch (IOException e) {
            failure = e;
        }
        return settle(request, buffering, origin, response, failure);
    }

    @Override
    public CompletableFuture<RawResponse> sendAsync(PreparedRequest request, @Nullable Buffering buffering) {
        Origin origin = origin(request);
        Boolean http2 = origin.needsHttp2;
        if (http2 == null && isOneShot(request)) {
            return Workers.sendBlocking(same -> send(same, buffering), request);
        }
        CompletableFuture<RawResponse> result = new CompletableFuture<>();
        ConnectionPool.Lease lease;
        try {
            lease = lease(origin, buffering);
        } catch (IOException e) {
            return CompletableFuture.failedFuture(e);
        }
        CompletableFuture<RawResponse> first = lease.transport()
                .sendAsync(request, new Receiver(buffering, lease), version(Boolean.TRUE.equals(http2)));
        Workers.whenDone(result, (response, failure) -> first.cancel(true));
        Workers.whenDone(first, (response, failure) -> {
            lease.exchangeEnded(failure);
            if (http2 != null || result.isDone() || !mayBeRefusal(origin, response, failure)) {
                Workers.complete(result, response, failure);
                return;
            }
            CompletableFuture<RawResponse> second = Workers.sendBlocking(
                    same -> settle(same, buffering, origin, response, (IOException) failure), request);
            Workers.whenDone(second, (settled, unsettled) -> Workers.complete(result, settled, unsettled));
            Workers.whenDone(result, (settled, unsettled) -> {
                if (second.cancel(true) && response != null) {
                    response.close();
                }
            });
        });
        return result;
    }

    /** The outcome of an exchange with an origin that had not answered before: as it stands, or else from HTTP/2. */
    private RawResponse settle(
            PreparedRequest request,
            @Nullable Buffering buffering,
            Origin origin,
            @Nullable RawResponse response,
            @Nullable IOException failure)
            throws IOException, InterruptedException {
        boolean stands = false;
        try {
            stands = !mayBeRefusal(origin, response, failure)
                    || isOneShot(request)
                    || !origin.speaksOnlyHttp2(request.uri(), settings);
        } finally {
            if (!stands && response != null) {
                response.close();
            }
        }
        if (stands && failure != null) {
            throw failure;
        }
        return stands ? requireNonNull(response) : exchange(request, buffering, origin, true);
    }

    /** Any other response shows that the origin speaks HTTP/1.1, which is noted. */
    private static boolean mayBeRefusal(Origin origin, @Nullable RawResponse response, @Nullable Throwable failure) {
        if (response == null) {
            return failure instanceof IOException
                    && !(failure instanceof ConnectException)
                    && !ConnectionRefusal.isLasting(failure);
        }
        boolean refusal = REFUSALS.contains(response.status());
        if (!refusal) {
            origin.needsHttp2 = false;
        }
        return refusal;
    }

    private RawResponse exchange(PreparedRequest request, @Nullable Buffering buffering, Origin origin, boolean http2)
            throws IOException, InterruptedException {
        ConnectionPool.Lease lease = lease(origin, buffering);
        Throwable failure = null;
        try {
            return lease.transport().send(request, new Receiver(buffering, lease), version(http2));
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            failure = e;
            throw e;
        } finally {
            lease.exchangeEnded(failure);
        }
    }

    private static HttpClient.Version version(boolean http2) {
        return http2 ? HttpClient.Version.HTTP_2 : HttpClient.Version.HTTP_1_1;
    }

    private static boolean isOneShot(PreparedRequest request) {
        return !request.body().orElse(Payload.empty()).isReplayable();
    }

    private Origin origin(PreparedRequest request) {
        String key = Urls.origin(request.uri());
        Origin known = origins.get(key);
        if (known != null) {
            return known;
        }
        JdkTransport.requireWebUrl(request);
        if (origins.size() >= MAX_ORIGINS) {
            origins.clear();
        }
        boolean secure = Urls.isHttps(request.uri());
        return origins.computeIfAbsent(
                key, unused -> new Origin((secure && !settings.http2) ? null : Boolean.valueOf(secure)));
    }

    private ConnectionPool.Lease lease(Origin origin, @Nullable Buffering buffering) throws IOException {
        ConnectionPool current = pool;
        ConnectionPool.Lease lease = current == null ? null : current.lease(origin);
        while (lease == null) {
            current = successor(current);
            lease = current.lease(origin);
        }
        if (buffering != null) {
            buffering.whenTimedOut(lease::timedOut);
        }
        return lease;
    }

    private ConnectionPool successor(@Nullable ConnectionPool retired) throws IOException {
        lock.lock();
        try {
            if (closed) {
                throw new IOException("the client was closed");
            }
            ConnectionPool current = pool;
            if (current == null || current == retired) {
                current = new ConnectionPool(settings, ++generation);
                pool = current;
            }
            return current;
        } finally {
            lock.unlock();
        }
    }

    /** Refuses later requests, and closes the connections once the exchanges in flight have ended. */
    public void close() {
        lock.lock();
        try {
            closed = true;
            ConnectionPool current = pool;
            pool = null;
            if (current != null) {
                current.retire();
            }
        } finally {
            lock.unlock();
        }
    }
}
