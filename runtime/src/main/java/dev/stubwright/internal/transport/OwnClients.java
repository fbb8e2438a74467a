package dev.stubwright.internal.transport;

import dev.stubwright.internal.io.Workers;
import java.io.IOException;
import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/**
 * The JDK clients that a transport makes for itself, each when it is first needed. The plain one is for {@code http}
 * calls that run none of the user's code while a response arrives. It skips setting up TLS, which is most of the cost
 * of making a client, and reads responses without a change of threads.
 */
final class OwnClients {
    private static final String SELECTOR = "-SelectorManager";

    private final ReentrantLock lock = new ReentrantLock();
    private final List<Thread> selectors = new ArrayList<>();
    private volatile @Nullable HttpClient plain;
    private volatile @Nullable HttpClient general;
    private boolean closed;

    HttpClient get(boolean isPlain) throws IOException {
        HttpClient client = isPlain ? plain : general;
        return client == null ? make(isPlain) : client;
    }

    private HttpClient make(boolean isPlain) throws IOException {
        lock.lock();
        try {
            if (closed) {
                throw new IOException("the client was closed");
            }
            HttpClient client = isPlain ? plain : general;
            if (client != null) {
                return client;
            }
            HttpClient.Builder builder =
                    HttpClient.newBuilder().executor(isPlain ? new StayOnSelector() : Workers.POOL);
            if (isPlain) {
                client = builder.sslContext(new NoTls())
                        .sslParameters(new SSLParameters())
                        .build();
                plain = client;
            } else {
                client = builder.build();
                general = client;
            }
            if (!(client instanceof AutoCloseable)) {
                rememberSelector(client);
            }
            return client;
        } finally {
            lock.unlock();
        }
    }

    /**
     * Before Java 21 a client cannot be closed, but it closes its connections when its selector thread is interrupted.
     * That thread starts in its maker's group, and is named for the id that ends the client's {@code toString}. If it
     * is not found, the connections go when the client is collected.
     */
    private void rememberSelector(HttpClient client) {
        String text = client.toString();
        String id = text.substring(text.lastIndexOf('(') + 1, text.length() - 1);
        String name = "HttpClient-".concat(id).concat(SELECTOR);
        Thread[] threads = new Thread[2 * Thread.activeCount() + 16];
        int count = Thread.enumerate(threads);
        for (int i = 0; i < count; i++) {
            if (threads[i].getName().equals(name)) {
                selectors.add(threads[i]);
            }
        }
    }

    void close() {
        lock.lock();
        try {
            closed = true;
            shutDown(plain);
            shutDown(general);
            plain = null;
            general = null;
            selectors.forEach(Thread::interrupt);
            selectors.clear();
        } finally {
            lock.unlock();
        }
    }

    private static void shutDown(@Nullable HttpClient client) {
        if (client instanceof AutoCloseable closeable) {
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

    /**
     * Handing a response from the selector to a worker costs more than reading it. Other tasks, such as the start of an
     * asynchronous call with its name lookup, may block.
     */
    private static final class StayOnSelector implements Executor {
        @Override
        public void execute(Runnable task) {
            if (Thread.currentThread().getName().endsWith(SELECTOR)) {
                task.run();
            } else {
                Workers.POOL.execute(task);
            }
        }
    }

    /** Stands in for a context in a client that never starts a handshake, and so never uses one. */
    private static final class NoTls extends SSLContext {
        NoTls() {
            super(null, null, "none");
        }
    }
}
