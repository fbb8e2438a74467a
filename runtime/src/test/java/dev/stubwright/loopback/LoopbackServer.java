package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** A server on a bare socket, so that a test controls every byte and can break the protocol. */
public final class LoopbackServer implements AutoCloseable {
    /** Answers one request. The connection is kept for the next, unless the handler closes it. */
    public interface Handler {
        void handle(Exchange exchange) throws IOException, InterruptedException;
    }

    /** What the server speaks. All but the first use TLS, with the certificate of {@link Certificates}. */
    public enum Speaks {
        PLAIN,
        /** What most real APIs offer. */
        HTTP_2_AND_1("h2", "http/1.1"),
        HTTP_1("http/1.1"),
        /** Like Node, it answers a client that names no protocol with a 403. */
        HTTP_2_ONLY("h2"),
        /** It hangs up on a client that names no protocol. */
        HTTP_2_ONLY_AND_CURT("h2"),
        /** It also asks for the client's certificate. */
        MUTUAL_TLS("h2", "http/1.1");

        private final String[] protocols;

        Speaks(String... protocols) {
            this.protocols = protocols;
        }
    }

    private final ServerSocket listener = new ServerSocket();
    private final Speaks speaks;
    private final SSLContext tls;
    private final Handler handler;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final List<Exchange> requests = new CopyOnWriteArrayList<>();
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicInteger connections = new AtomicInteger();
    private final AtomicInteger lines = new AtomicInteger();
    private final AtomicInteger resets = new AtomicInteger();

    public LoopbackServer(Handler handler) throws IOException {
        this(Speaks.PLAIN, handler);
    }

    public LoopbackServer(Speaks speaks, Handler handler) throws IOException {
        this(speaks, speaks == Speaks.PLAIN ? null : Certificates.context(), handler);
    }

    public LoopbackServer(Speaks speaks, SSLContext tls, Handler handler) throws IOException {
        this.speaks = speaks;
        this.tls = tls;
        this.handler = handler;
        listener.bind(new InetSocketAddress("127.0.0.1", 0), 1024);
        start(this::accept);
    }

    public String url(String path) {
        return (tls == null ? "http" : "https") + "://127.0.0.1:" + port() + path;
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

    /** The open connections. An HTTP/2 connection outlives any fault, so it counts as its open streams. */
    public int connectionsOpen() {
        return lines.get();
    }

    /** How many HTTP/2 streams clients have reset. */
    public int streamsReset() {
        return resets.get();
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = listener.accept();
                connections.incrementAndGet();
                lines.incrementAndGet();
                sockets.add(socket);
                start(() -> serve(socket));
            }
        } catch (IOException e) {
            // The server was closed.
        }
    }

    private void serve(Socket raw) {
        boolean counted = true;
        try (raw;
                Socket socket = secure(raw)) {
            String protocol = socket instanceof SSLSocket secured ? secured.getApplicationProtocol() : "";
            if (protocol.equals("h2")) {
                counted = false;
                lines.decrementAndGet();
                new Http2Connection(socket, resets).serve(this::serveStream);
            } else if (speaks == Speaks.HTTP_2_ONLY) {
                socket.getOutputStream()
                        .write("HTTP/1.0 403 Forbidden\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"
                                .getBytes(UTF_8));
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
            } else if (speaks != Speaks.HTTP_2_ONLY_AND_CURT) {
                Line line = line(raw, socket);
                InputStream in = new BufferedInputStream(line.in(), 1 << 14);
                while (!raw.isClosed()) {
                    answer(line, in);
                }
            }
        } catch (IOException | InterruptedException e) {
            // The client has gone, which many tests bring about.
        } finally {
            sockets.remove(raw);
            lines.addAndGet(counted ? -1 : 0);
        }
    }

    private void serveStream(Http2Stream stream) {
        lines.incrementAndGet();
        start(() -> {
            try {
                answer(stream, stream.in());
                stream.awaitEnd();
            } catch (IOException | InterruptedException e) {
                // As above.
            } finally {
                lines.decrementAndGet();
            }
        });
    }

    private void answer(Line line, InputStream in) throws IOException, InterruptedException {
        Exchange exchange = new Exchange(line, in, count);
        if (exchange.number() <= 1000) {
            requests.add(exchange);
        }
        handler.handle(exchange);
        exchange.copyBodyTo(OutputStream.nullOutputStream());
    }

    private Socket secure(Socket raw) throws IOException {
        raw.setTcpNoDelay(true);
        if (tls == null) {
            return raw;
        }
        SSLSocket socket = (SSLSocket) tls.getSocketFactory().createSocket(raw, null, true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setApplicationProtocols(speaks.protocols);
        parameters.setNeedClientAuth(speaks == Speaks.MUTUAL_TLS);
        socket.setSSLParameters(parameters);
        socket.startHandshake();
        return socket;
    }

    private static Line line(Socket raw, Socket socket) {
        return new Line() {
            @Override
            public InputStream in() throws IOException {
                return socket.getInputStream();
            }

            @Override
            public OutputStream out() throws IOException {
                return socket.getOutputStream();
            }

            @Override
            public void close() throws IOException {
                socket.close();
            }

            @Override
            public void reset() throws IOException {
                raw.setSoLinger(true, 0);
                raw.close();
            }
        };
    }

    static void start(Runnable task) {
        Thread thread = new Thread(task, "loopback-server");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
