package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.http.Headers;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;

/** One request to a {@link LoopbackServer}, and the means to answer it well or badly. */
public final class Exchange {
    private final Line line;
    private final InputStream in;
    private final String method;
    private final String target;
    private final Headers headers;
    private final int number;
    private boolean bodyRead;
    private volatile byte[] body;

    Exchange(Line line, InputStream in, AtomicInteger count) throws IOException {
        this.line = line;
        this.in = in;
        String[] start = readLine().split(" ");
        this.method = start[0];
        this.target = start[1];
        Headers fields = Headers.empty();
        for (String text = readLine(); !text.isEmpty(); text = readLine()) {
            int colon = text.indexOf(':');
            fields = fields.plus(
                    text.substring(0, colon), text.substring(colon + 1).trim());
        }
        this.headers = fields;
        this.number = count.incrementAndGet();
    }

    public String method() {
        return method;
    }

    /** Whether the request came by HTTP/2. */
    public boolean isHttp2() {
        return line instanceof Http2Stream;
    }

    /** The path and query, as sent. */
    public String target() {
        return target;
    }

    public Headers headers() {
        return headers;
    }

    /** The header's first value, or null. */
    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    /** The request's position among the server's, from 1. */
    public int number() {
        return number;
    }

    /** The body, which is read and kept the first time that it is needed. */
    public byte[] body() throws IOException {
        if (body == null) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            copyBodyTo(bytes);
            body = bytes.toByteArray();
        }
        return body;
    }

    public String text() throws IOException {
        return new String(body(), UTF_8);
    }

    /** Streams the body without keeping it. */
    public void copyBodyTo(OutputStream out) throws IOException {
        if (bodyRead) {
            return;
        }
        bodyRead = true;
        if (!headers.contains("Transfer-Encoding")) {
            copy(Long.parseLong(headers.firstValue("Content-Length").orElse("0")), out);
            return;
        }
        long size;
        do {
            size = Long.parseLong(readLine(), 16);
            copy(size, out);
            readLine();
        } while (size > 0);
    }

    public void reply(int status, String text, String... headers) throws IOException {
        reply(status, text.getBytes(UTF_8), headers);
    }

    public void reply(int status, byte[] content, String... headers) throws IOException {
        body();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write(headText(status, Headers.of(headers).plus("Content-Length", "" + content.length))
                .getBytes(UTF_8));
        all.write(method.equals("HEAD") ? new byte[0] : content);
        write(all.toByteArray());
    }

    /** Writes only the status line and these headers. */
    public void head(int status, String... headers) throws IOException {
        body();
        write(headText(status, Headers.of(headers)));
    }

    /** Writes one chunk; an empty one ends the body. */
    public void chunk(byte[] content) throws IOException {
        write(Integer.toHexString(content.length) + "\r\n" + new String(content, ISO_8859_1) + "\r\n");
    }

    public void chunk(String text) throws IOException {
        chunk(text.getBytes(UTF_8));
    }

    public void write(String text) throws IOException {
        write(text.getBytes(ISO_8859_1));
    }

    public void write(byte[] bytes) throws IOException {
        line.out().write(bytes);
    }

    /** Says nothing more until the client closes the connection. */
    public void stall() throws IOException {
        in.transferTo(OutputStream.nullOutputStream());
        line.close();
    }

    public void hangUp() throws IOException {
        body();
        line.close();
    }

    public void reset() throws IOException {
        body();
        line.reset();
    }

    /** Resets an HTTP/2 stream with REFUSED_STREAM, which promises that nothing was done. */
    public void refuseStream() throws IOException {
        body();
        ((Http2Stream) line).reset(7);
    }

    private static String headText(int status, Headers headers) {
        StringBuilder text = new StringBuilder("HTTP/1.1 " + status + " Status\r\n");
        for (int i = 0; i < headers.size(); i++) {
            text.append(headers.name(i)).append(": ").append(headers.value(i)).append("\r\n");
        }
        return text.append("\r\n").toString();
    }

    private void copy(long length, OutputStream out) throws IOException {
        byte[] buffer = new byte[(int) Math.min(length, 1 << 16)];
        for (long left = length; left > 0; ) {
            int count = in.read(buffer, 0, (int) Math.min(left, buffer.length));
            if (count < 0) {
                throw new EOFException();
            }
            out.write(buffer, 0, count);
            left -= count;
        }
    }

    private String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            text.append((char) c);
        }
        return text.toString().stripTrailing();
    }
}
