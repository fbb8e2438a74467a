package dev.stubwright.loopback;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** An HTTP/1.1 server on a plain socket, so that a test controls every byte and can break the protocol. */
public final class LoopbackServer implements AutoCloseable {
    /** Answers one request. The connection is kept for the next, unless the handler closes it. */
    public interface Handler {
        void handle(Exchange exchange) throws IOException, InterruptedException;
    }

    private final ServerSocket listener;
    private final String scheme;
    private final Handler handler;
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final List<Exchange> requests = new CopyOnWriteArrayList<>();
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicInteger connections = new AtomicInteger();

    public LoopbackServer(Handler handler) throws IOException {
        this(new ServerSocket(), "http", handler);
    }

    /** Serves on a socket that is not bound yet. */
    public LoopbackServer(ServerSocket listener, String scheme, Handler handler) throws IOException {
        this.listener = listener;
        this.scheme = scheme;
        this.handler = handler;
        listener.bind(new InetSocketAddress("127.0.0.1", 0), 1024);
        start(this::accept);
    }

    public String url(String path) {
        return scheme + "://127.0.0.1:" + port() + path;
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** The first thousand requests. */
    public List<Exchange> requests() {
        return requests;
    }

    public int connectionsAccepted() {
        return connections.get();
    }

    public int connectionsOpen() {
        return open.size();
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = listener.accept();
                connections.incrementAndGet();
                open.add(socket);
                start(() -> serve(socket));
            }
        } catch (IOException e) {
            // The server was closed.
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            socket.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
            while (!socket.isClosed()) {
                Exchange exchange = new Exchange(socket, in, count);
                if (exchange.number() <= 1000) {
                    requests.add(exchange);
                }
                handler.handle(exchange);
                exchange.copyBodyTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | InterruptedException e) {
            // The client has gone, which many tests bring about.
        } finally {
            open.remove(socket);
        }
    }

    private static void start(Runnable task) {
        Thread thread = new Thread(task, "loopback-server");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : open) {
            socket.close();
        }
    }
}
