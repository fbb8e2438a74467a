package dev.stubwright.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.io.ConnectionSettings;
import dev.stubwright.internal.io.Workers;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One JDK client of our own. The JDK cannot drop a client's idle connections, so when they are suspect the whole pool
 * is retired: it takes no more exchanges, and closes after its last.
 */
final class ConnectionPool {
    private static final long SILENCE_NANOS = 1_000_000_000L;
    private static final long YOUTH_NANOS = 10_000_000_000L;

    private final int generation;
    private final long bornAt = System.nanoTime();
    /** Both are dropped at the end: the JDK can keep a closed client's last exchange for as long as that leads back to it. */
    private volatile @Nullable HttpClient client;

    private volatile @Nullable JdkTransport transport;
    private final List<Thread> threads = new ArrayList<>();
    private final AtomicBoolean retired = new AtomicBoolean();
    /** One for not being retired, and two for each lease. */
    private final AtomicInteger holds = new AtomicInteger(1);

    ConnectionPool(ConnectionSettings settings, int generation) {
        this.generation = generation;
        HttpClient.Builder builder = HttpClient.newBuilder().executor(Workers.POOL);
        if (settings.sslContext != null) {
            builder.sslContext(settings.sslContext);
        }
        if (settings.proxy != null) {
            builder.proxy(settings.proxy);
        }
        if (settings.connectTimeout != null) {
            builder.connectTimeout(settings.connectTimeout);
        }
        if (settings.cookies != null) {
            builder.cookieHandler(settings.cookies);
        }
        HttpClient built =
                AutoCloseable.class.isAssignableFrom(HttpClient.class) ? builder.build() : buildNotingThreads(builder);
        client = built;
        transport = new JdkTransport(built);
    }

    /**
     * Before Java 21 a client cannot be closed, yet {@code Client.close} promises to free its connections. It closes them
     * when its thread is interrupted, which no document says. So it is built in a thread group of its own, where any other
     * thread is the client's. Should that change, the connections go when the client is collected.
     */
    @SuppressWarnings("removal") // Before Java 19, only a daemon group is forgotten when its last thread ends.
    private HttpClient buildNotingThreads(HttpClient.Builder builder) {
        ThreadGroup group = new ThreadGroup(Workers.GROUP, "stubwright-connections");
        group.setDaemon(true);
        Supplier<HttpClient> build = () -> {
            HttpClient built = builder.build();
            Thread[] started = new Thread[group.activeCount()];
            threads.addAll(Arrays.asList(started).subList(0, group.enumerate(started, false)));
            threads.remove(Thread.currentThread());
            return built;
        };
        try {
            return CompletableFuture.supplyAsync(
                            build, task -> new Thread(group, task, "stubwright-connect", 0, false).start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Keeps the pool open for one exchange; null if it has been retired. */
    @Nullable
    Lease lease(Origin origin) {
        return retired.get() || holds.getAndUpdate(count -> count == 0 ? 0 : count + 2) == 0 ? null : new Lease(origin);
    }

    void retire() {
        if (!retired.getAndSet(true)) {
            release();
        }
    }

    private void release() {
        if (holds.decrementAndGet() > 0) {
            return;
        }
        threads.forEach(Thread::interrupt);
        threads.clear();
        HttpClient last = client;
        client = null;
        transport = null;
        if (last instanceof AutoCloseable closeable) {
            // On an interrupted thread, close() acts as shutdownNow(), which code built for Java 17 cannot name.
            Workers.POOL.execute(() -> {
                Thread.currentThread().interrupt();
                try {
                    closeable.close();
                } catch (Exception e) {
                    throw new IllegalStateException("HttpClient.close() declares no exception", e);
                }
            });
        }
    }

    /** One exchange's hold on the pool. It ends when the JDK has given the outcome and the body is over, in either order. */
    final class Lease {

        private final Origin origin;
        private final AtomicBoolean bodyOver = new AtomicBoolean();
        private volatile long heardAt = System.nanoTime();
        private volatile boolean answered;

        private Lease(Origin origin) {
            this.origin = origin;
        }

        JdkTransport transport() {
            return requireNonNull(transport);
        }

        /** Notes that the head or a piece of the body has come. */
        void heard() {
            long now = System.nanoTime();
            heardAt = now;
            if (!answered) {
                answered = true;
                origin.answeredAt = now;
                origin.answeredIn = generation;
            }
        }

        void timedOut() {
            if (!bodyOver.get()) {
                suspectIdleConnections();
            }
        }

        /**
         * Whatever killed this connection has likely killed the idle ones, unless the origin has answered meanwhile. Under load
         * the handshakes of a new pool cause timeouts of their own, so a young successor is given up only after a silence.
         */
        private void suspectIdleConnections() {
            long now = System.nanoTime();
            boolean spared = generation > 1 && now - bornAt < YOUTH_NANOS && now - origin.answeredAt < SILENCE_NANOS;
            if (origin.answeredIn == generation && origin.answeredAt - heardAt <= 0 && !spared) {
                retire();
            }
        }

        void bodyEnded() {
            if (!bodyOver.getAndSet(true)) {
                release();
            }
        }

        void exchangeEnded(@Nullable Throwable failure) {
            if (failure instanceof IOException && !answered && !(failure instanceof ConnectException)) {
                suspectIdleConnections();
            }
            if (failure != null) {
                bodyEnded();
            }
            release();
        }
    }
}
