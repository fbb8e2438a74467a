package dev.stubwright.okhttp;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.ConnectionPool;
import okhttp3.Dispatcher;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/**
 * Sends requests with OkHttp, which brings HTTP/2 that can be relied on, and runs where the JDK's client does not.
 *
 * <pre>{@code
 * builder.transport(new OkHttpTransport())
 * }</pre>
 *
 * <p>It is thread-safe and holds a pool of connections, so make one and share it. No client closes it.
 */
public final class OkHttpTransport implements Transport, AutoCloseable {
    private static final Set<String> NEEDS_BODY = Set.of("POST", "PUT", "PATCH", "PROPPATCH", "QUERY", "REPORT");
    private static final int MAX_CONNECTIONS = 64;
    private static final int MAX_ORIGINS = 1000;
    private static final long SILENCE_NANOS = 1_000_000_000L;
    private static final long YOUTH_NANOS = 10_000_000_000L;

    /** Blocking calls are bounded by their callers' threads, and must not queue behind a burst of the others. */
    private final Dispatcher blocking = dispatcher(Integer.MAX_VALUE);

    private final Dispatcher asynchronous = dispatcher(MAX_CONNECTIONS);
    private final OkHttpClient template;
    private final AtomicReference<Pool> pool;

    /** A transport with OkHttp's defaults. */
    public OkHttpTransport() {
        this(new OkHttpClient());
    }

    /**
     * A transport with a client's protocols, TLS settings, proxy, cookie jar, interceptors and connect timeout. It has
     * connections and threads of its own, and leaves other timeouts, retries and redirects to the generated client.
     */
    public OkHttpTransport(OkHttpClient settings) {
        SendingSteps steps = new SendingSteps();
        template = settings.newBuilder()
                .followRedirects(false)
                .retryOnConnectionFailure(false)
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO)
                .addInterceptor(steps::aroundCall)
                .addNetworkInterceptor(steps::onConnection)
                .build();
        pool = new AtomicReference<>(new Pool(0));
    }

    /** Waits on a future, because OkHttp's own blocking call does not notice an interrupt. */
    @Override
    public RawResponse send(PreparedRequest request) throws IOException, InterruptedException {
        CompletableFuture<RawResponse> response = start(request, true);
        try {
            return response.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (InterruptedException e) {
            if (!response.cancel(true) && !response.isCompletedExceptionally()) {
                response.join().close();
            }
            throw e;
        }
    }

    @Override
    public CompletableFuture<RawResponse> sendAsync(PreparedRequest request) {
        return start(request, false);
    }

    /** Ends the calls that have no response yet, and closes the idle connections. */
    @Override
    public void close() {
        blocking.cancelAll();
        asynchronous.cancelAll();
        requireNonNull(pool.get()).connections.evictAll();
    }

    private CompletableFuture<RawResponse> start(PreparedRequest request, boolean isBlocking) {
        Pool used = requireNonNull(pool.get());
        Call call = (isBlocking ? used.forBlocking : used.forAsynchronous).newCall(convert(request));
        Exchange exchange = new Exchange(call, used);
        call.enqueue(exchange);
        return exchange;
    }

    private static Dispatcher dispatcher(int callsPerHost) {
        // OkHttp's own threads would keep a program alive for a minute after its last call.
        Dispatcher dispatcher = new Dispatcher(
                new ThreadPoolExecutor(0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                    Thread thread = new Thread(task, "stubwright-okhttp");
                    thread.setDaemon(true);
                    return thread;
                }));
        dispatcher.setMaxRequests(Integer.MAX_VALUE);
        dispatcher.setMaxRequestsPerHost(callsPerHost);
        return dispatcher;
    }

    private static Request convert(PreparedRequest request) {
        try {
            Request.Builder builder = new Request.Builder().url(request.uri().toString());
            for (int i = 0; i < request.headers().size(); i++) {
                builder.addHeader(request.headers().name(i), request.headers().value(i));
            }
            Payload body = request.body().orElse(NEEDS_BODY.contains(request.method()) ? Payload.empty() : null);
            return builder.method(request.method(), body == null ? null : new PayloadBody(body))
                    .build();
        } catch (IllegalArgumentException e) {
            // OkHttp's own message may quote a key.
            throw new RequestException("Cannot send " + request
                    + ": OkHttp refuses its URL, one of its headers, or a body with its method");
        }
    }

    /** The connections in use. Evicting cannot reach one that a cancelled call still holds, so a suspect pool is replaced. */
    private final class Pool {
        final ConnectionPool connections = new ConnectionPool(MAX_CONNECTIONS, 5, TimeUnit.MINUTES);
        final OkHttpClient forBlocking = client(blocking);
        final OkHttpClient forAsynchronous = client(asynchronous);
        /** When each origin last answered. */
        final Map<String, Long> answers = new ConcurrentHashMap<>();

        final long youngUntil;

        Pool(long youth) {
            youngUntil = System.nanoTime() + youth;
        }

        private OkHttpClient client(Dispatcher dispatcher) {
            return template.newBuilder()
                    .connectionPool(connections)
                    .dispatcher(dispatcher)
                    .build();
        }

        void evictIfReplaced() {
            if (pool.get() != this) {
                connections.evictAll();
            }
        }
    }

    private final class Exchange extends CompletableFuture<RawResponse> implements Callback {
        private final Call call;
        private final Pool used;
        private final String origin;
        private final long startedAt = System.nanoTime();

        Exchange(Call call, Pool used) {
            this.call = call;
            this.used = used;
            this.origin =
                    call.request().url().host() + ":" + call.request().url().port();
        }

        @Override
        public void onResponse(Call call, Response response) {
            if (used.answers.size() >= MAX_ORIGINS) {
                used.answers.clear();
            }
            used.answers.put(origin, System.nanoTime());
            Payload body = Payload.of(new BodyStream(call, response.body(), used::evictIfReplaced));
            if (!complete(RawResponse.of(response.code(), SendingSteps.headers(response), body))) {
                body.close();
            }
        }

        @Override
        public void onFailure(Call call, IOException failure) {
            if (!(failure instanceof ConnectException) && !call.isCanceled()) {
                suspectPool();
            }
            used.evictIfReplaced();
            completeExceptionally(failure);
        }

        /** This is how a timeout ends a call. */
        @Override
        public boolean cancel(boolean interrupt) {
            if (!isDone()) {
                suspectPool();
            }
            boolean cancelled = super.cancel(interrupt);
            if (cancelled) {
                call.cancel();
            }
            return cancelled;
        }

        /**
         * Whatever killed this connection has likely killed the idle ones, unless the origin has answered meanwhile. Under load
         * the handshakes of a new pool cause timeouts of their own, so a young successor is given up only after a silence.
         */
        private void suspectPool() {
            Long answeredAt = used.answers.get(origin);
            if (answeredAt == null || answeredAt - startedAt > 0 || pool.get() != used) {
                return;
            }
            long now = System.nanoTime();
            if (now - used.youngUntil >= 0 || now - answeredAt >= SILENCE_NANOS) {
                pool.compareAndSet(used, new Pool(YOUTH_NANOS));
            }
        }
    }
}
