package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** Stands between a client and a server on loopback, as a firewall or a proxy does. */
public final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket();
    private final int target;
    private final UnaryOperator<String> gate;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final Set<Socket> forgotten = ConcurrentHashMap.newKeySet();
    private final List<String> heads = new CopyOnWriteArrayList<>();

    /** Passes on every byte. */
    public Relay(LoopbackServer server) throws IOException {
        this(server, null);
    }

    /** A proxy, whose gate gives the status line for each CONNECT's head. Every tunnel leads to the one server. */
    public Relay(LoopbackServer server, UnaryOperator<String> gate) throws IOException {
        this.target = server.port();
        this.gate = gate;
        listener.bind(new InetSocketAddress("127.0.0.1", 0));
        LoopbackServer.start(this::accept);
    }

    public String url(String scheme) {
        return scheme + "://127.0.0.1:" + port();
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** The head of each request for a tunnel. */
    public List<String> heads() {
        return heads;
    }

    /** From now on, swallows what is sent on the connections that it has. New ones work. */
    public void forgetConnections() {
        forgotten.addAll(sockets);
    }

    private void accept() {
        try {
            while (true) {
                Socket near = listener.accept();
                sockets.add(near);
                LoopbackServer.start(() -> connect(near));
            }
        } catch (IOException e) {
            // The relay was closed.
        }
    }

    private void connect(Socket near) {
        try (near) {
            if (gate == null || admit(near)) {
                Socket far = new Socket("127.0.0.1", target);
                sockets.add(far);
                LoopbackServer.start(() -> copy(far, near));
                copy(near, far);
            }
        } catch (IOException e) {
            // The client has gone.
        }
    }

    private boolean admit(Socket near) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) new DataInputStream(near.getInputStream()).readUnsignedByte());
        }
        heads.add(head.toString());
        String status = gate.apply(head.toString());
        boolean open = status.startsWith("200");
        String fields =
                open ? "" : "Proxy-Authenticate: Basic realm=\"office\"\r\nConnection: close\r\nContent-Length: 0\r\n";
        near.getOutputStream().write(("HTTP/1.1 " + status + "\r\n" + fields + "\r\n").getBytes(UTF_8));
        return open;
    }

    private void copy(Socket from, Socket to) {
        byte[] buffer = new byte[8192];
        try (to) {
            to.setTcpNoDelay(true);
            for (int count = from.getInputStream().read(buffer);
                    count >= 0;
                    count = from.getInputStream().read(buffer)) {
                if (!forgotten.contains(from)) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        } catch (IOException e) {
            // One side has gone, and closing tells the other.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
