package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twitter.hpack.Decoder;
import com.twitter.hpack.Encoder;
import dev.stubwright.http.Headers;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The server's side of an HTTP/2 connection (RFC 9113), as far as a client that behaves needs it. */
final class Http2Connection {
    static final int DATA = 0;
    static final int HEADERS = 1;
    static final int RST_STREAM = 3;
    static final int END_STREAM = 1;
    static final int MAX_FRAME = 16384;

    private static final int SETTINGS = 4;
    private static final int PING = 6;
    private static final int WINDOW_UPDATE = 8;
    private static final int ACK = 1;
    private static final int END_HEADERS = 4;
    private static final int PRIORITY = 0x20;
    private static final int INITIAL_WINDOW_SIZE = 4;
    private static final int PREFACE_LENGTH = 24;

    private final DataInputStream in;
    private final OutputStream out;
    private final Decoder decoder = new Decoder(1 << 20, 4096);
    private final Map<Integer, Http2Stream> streams = new ConcurrentHashMap<>();
    private final AtomicInteger resets;
    private long window = 65535;
    private int streamWindow = 65535;

    Http2Connection(Socket socket, AtomicInteger resets) throws IOException {
        this.resets = resets;
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = socket.getOutputStream();
    }

    /** Reads frames until the client goes, and hands over each stream as it opens. */
    void serve(Consumer<Http2Stream> opened) throws IOException {
        try {
            in.readFully(new byte[PREFACE_LENGTH]);
            write(SETTINGS, 0, 0, new byte[0]);
            while (true) {
                int lengthAndType = in.readInt();
                int flags = in.readUnsignedByte();
                int id = in.readInt();
                byte[] payload = new byte[lengthAndType >>> 8];
                in.readFully(payload);
                if ((lengthAndType & 0xff) == HEADERS) {
                    opened.accept(open(id, flags, payload));
                } else {
                    receive(lengthAndType & 0xff, flags, id, payload);
                }
            }
        } finally {
            streams.values().forEach(this::forget);
        }
    }

    private Http2Stream open(int id, int flags, byte[] block) throws IOException {
        List<String> fields = new ArrayList<>();
        int start = (flags & PRIORITY) == 0 ? 0 : 5;
        decoder.decode(new ByteArrayInputStream(block, start, block.length), (name, value, sensitive) -> {
            fields.add(new String(name, ISO_8859_1));
            fields.add(new String(value, ISO_8859_1));
        });
        decoder.endHeaderBlock();
        Http2Stream stream =
                new Http2Stream(this, id, Headers.of(fields.toArray(new String[0])), (flags & END_STREAM) == 0);
        stream.window = streamWindow;
        streams.put(id, stream);
        return stream;
    }

    private void receive(int type, int flags, int id, byte[] payload) throws IOException {
        Http2Stream stream = streams.get(id);
        ByteBuffer fields = ByteBuffer.wrap(payload);
        if (type == DATA) {
            if (payload.length > 0) {
                write(WINDOW_UPDATE, 0, 0, number(payload.length));
                write(WINDOW_UPDATE, 0, id, number(payload.length));
            }
            if (stream != null) {
                stream.received(payload, (flags & END_STREAM) != 0);
            }
        } else if (type == RST_STREAM) {
            resets.incrementAndGet();
            if (stream != null) {
                forget(stream);
            }
        } else if (type == WINDOW_UPDATE) {
            widen(id, stream, fields.getInt());
        } else if (type == SETTINGS && flags != ACK) {
            while (fields.hasRemaining()) {
                boolean isWindow = fields.getShort() == INITIAL_WINDOW_SIZE;
                int value = fields.getInt();
                streamWindow = isWindow ? value : streamWindow;
            }
            write(SETTINGS, ACK, 0, new byte[0]);
        } else if (type == PING && flags != ACK) {
            write(PING, ACK, 0, payload);
        }
    }

    private synchronized void widen(int id, Http2Stream stream, int bytes) {
        if (id == 0) {
            window += bytes;
        } else if (stream != null) {
            stream.window += bytes;
        }
        notifyAll();
    }

    /** Waits until the client takes data on a stream, and returns how much of what is wanted. */
    synchronized int reserve(Http2Stream stream, int wanted) throws IOException {
        try {
            while (streams.containsKey(stream.id) && Math.min(window, stream.window) <= 0) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
        if (!streams.containsKey(stream.id)) {
            throw new IOException("the stream is closed");
        }
        int bytes = (int) Math.min(Math.min(wanted, MAX_FRAME), Math.min(window, stream.window));
        window -= bytes;
        stream.window -= bytes;
        return bytes;
    }

    /** Takes a stream for closed, and says whether it was open. */
    synchronized boolean forget(Http2Stream stream) {
        notifyAll();
        stream.closed();
        return streams.remove(stream.id) != null;
    }

    void writeHeaders(int id, List<String> fields) throws IOException {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        Encoder stateless = new Encoder(0);
        for (int i = 0; i < fields.size(); i += 2) {
            stateless.encodeHeader(
                    block, fields.get(i).getBytes(ISO_8859_1), fields.get(i + 1).getBytes(ISO_8859_1), true);
        }
        write(HEADERS, END_HEADERS, id, block.toByteArray());
    }

    void write(int type, int flags, int id, byte[] payload) throws IOException {
        byte[] frame = ByteBuffer.allocate(9 + payload.length)
                .putInt(payload.length << 8 | type)
                .put((byte) flags)
                .putInt(id)
                .put(payload)
                .array();
        synchronized (out) {
            out.write(frame);
        }
    }

    static byte[] number(int value) {
        return ByteBuffer.allocate(4).putInt(value).array();
    }
}
