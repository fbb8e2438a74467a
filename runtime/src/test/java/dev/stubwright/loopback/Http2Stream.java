package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.stubwright.http.Headers;
import dev.stubwright.internal.io.BlockInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * An HTTP/2 stream that a handler takes for an HTTP/1.1 connection, so that one handler serves both. It translates as a
 * gateway does: a body that stops short of its length ends cleanly, and any other fault resets the stream.
 */
final class Http2Stream implements Line {
    private static final byte[] END = new byte[0];
    private static final int INTERNAL_ERROR = 2;

    private enum Expecting {
        STATUS,
        FIELD,
        BODY,
        CHUNK_SIZE,
        CHUNK,
        CHUNK_END,
        NOTHING
    }

    final int id;
    long window;

    private final Http2Connection connection;
    private final BlockingQueue<byte[]> incoming = new LinkedBlockingQueue<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final boolean chunkedRequest;
    private final boolean headRequest;
    private final StringBuilder text = new StringBuilder();
    private final List<String> fields = new ArrayList<>();
    private Expecting expecting = Expecting.STATUS;
    private boolean chunkedResponse;
    private long left;

    Http2Stream(Http2Connection connection, int id, Headers headers, boolean hasBody) {
        this.connection = connection;
        this.id = id;
        String method = headers.firstValue(":method").orElseThrow();
        headRequest = method.equals("HEAD");
        chunkedRequest = hasBody && !headers.contains("content-length");
        StringBuilder head =
                new StringBuilder(method + " " + headers.firstValue(":path").orElseThrow() + " HTTP/2\r\n");
        for (int i = 0; i < headers.size(); i++) {
            if (!headers.name(i).startsWith(":")) {
                head.append(headers.name(i) + ": " + headers.value(i) + "\r\n");
            }
        }
        offer(head + (chunkedRequest ? "Transfer-Encoding: chunked\r\n\r\n" : "\r\n"));
    }

    void received(byte[] data, boolean last) {
        if (data.length > 0 && chunkedRequest) {
            offer(Integer.toHexString(data.length) + "\r\n" + new String(data, ISO_8859_1) + "\r\n");
        } else if (data.length > 0) {
            incoming.add(data);
        }
        if (last && chunkedRequest) {
            offer("0\r\n\r\n");
        }
    }

    private void offer(String bytes) {
        incoming.add(bytes.getBytes(ISO_8859_1));
    }

    void closed() {
        incoming.add(END);
        ended.countDown();
    }

    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    @Override
    public InputStream in() {
        return new BlockInput() {
            private ByteBuffer piece = ByteBuffer.allocate(0);

            @Override
            protected int readSome(byte[] buffer, int offset, int length) throws IOException {
                try {
                    if (!piece.hasRemaining() && piece.array() != END) {
                        piece = ByteBuffer.wrap(incoming.take());
                    }
                } catch (InterruptedException e) {
                    throw new InterruptedIOException();
                }
                int count = Math.min(length, piece.remaining());
                piece.get(buffer, offset, count);
                return count == 0 ? -1 : count;
            }
        };
    }

    @Override
    public OutputStream out() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                translate(ByteBuffer.wrap(bytes, offset, length));
            }
        };
    }

    private void translate(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining() && expecting != Expecting.NOTHING) {
            if (expecting == Expecting.BODY || expecting == Expecting.CHUNK) {
                byte[] data = new byte[connection.reserve(this, (int) Math.min(left, bytes.remaining()))];
                bytes.get(data);
                connection.write(Http2Connection.DATA, 0, id, data);
                left -= data.length;
                if (left == 0 && expecting == Expecting.BODY) {
                    finish();
                } else if (left == 0) {
                    expecting = Expecting.CHUNK_END;
                }
            } else {
                char next = (char) (bytes.get() & 0xff);
                text.append(next);
                if (next == '\n') {
                    take(text.toString().strip());
                    text.setLength(0);
                }
            }
        }
    }

    private void take(String line) throws IOException {
        if (expecting == Expecting.STATUS && line.startsWith("HTTP/1.1 ")) {
            fields.addAll(List.of(":status", line.split(" ")[1]));
            expecting = Expecting.FIELD;
        } else if (expecting == Expecting.FIELD && !line.isEmpty()) {
            String[] field = line.split(": ?", 2);
            String name = field[0].toLowerCase(Locale.ROOT);
            left = name.equals("content-length") ? Long.parseLong(field[1]) : left;
            if (name.equals("transfer-encoding")) {
                chunkedResponse = true;
            } else {
                fields.addAll(List.of(name, field[1]));
            }
        } else if (expecting == Expecting.FIELD) {
            connection.writeHeaders(id, fields);
            expecting = chunkedResponse ? Expecting.CHUNK_SIZE : Expecting.BODY;
            if (headRequest || (!chunkedResponse && left == 0)) {
                finish();
            }
        } else if (expecting == Expecting.CHUNK_SIZE && line.matches("[0-9a-f]+")) {
            left = Long.parseLong(line, 16);
            expecting = Expecting.CHUNK;
            if (left == 0) {
                finish();
            }
        } else if (expecting == Expecting.CHUNK_END) {
            expecting = Expecting.CHUNK_SIZE;
        } else {
            reset();
        }
    }

    private void finish() throws IOException {
        end(Http2Connection.DATA, Http2Connection.END_STREAM, END);
    }

    private void end(int type, int flags, byte[] payload) throws IOException {
        expecting = Expecting.NOTHING;
        if (connection.forget(this)) {
            connection.write(type, flags, id, payload);
        }
    }

    @Override
    public void close() throws IOException {
        if (expecting == Expecting.BODY) {
            finish();
        } else {
            reset();
        }
    }

    @Override
    public void reset() throws IOException {
        reset(INTERNAL_ERROR);
    }

    void reset(int errorCode) throws IOException {
        end(Http2Connection.RST_STREAM, 0, Http2Connection.number(errorCode));
    }
}
