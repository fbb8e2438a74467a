package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.TransportException.Reason;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;

/** The ways in which a server fails, each with the reason that the caller is given. */
public enum Fault {
    CLOSED_BEFORE_HEADERS(Reason.IO, Exchange::hangUp),
    RESET_BEFORE_HEADERS(Reason.IO, Exchange::reset),
    NOT_HTTP(Reason.IO, exchange -> {
        exchange.write("220 mail ready\r\n\r\n");
        exchange.hangUp();
    }),
    RESET_INSIDE_BODY(Reason.IO, exchange -> {
        startBody(exchange);
        exchange.reset();
    }),
    TRUNCATED_BODY(Reason.IO, exchange -> {
        startBody(exchange);
        exchange.hangUp();
    }),
    MISSING_LAST_CHUNK(Reason.IO, exchange -> {
        exchange.head(200, "Transfer-Encoding", "chunked");
        exchange.chunk("{}");
        exchange.hangUp();
    }),
    BAD_CHUNK_SIZE(Reason.IO, exchange -> {
        exchange.head(200, "Transfer-Encoding", "chunked");
        exchange.write("2\r\n{}\r\nzz\r\n{}\r\n0\r\n\r\n");
    }),
    NOT_GZIP(Reason.IO, exchange -> exchange.reply(200, "plain text", "Content-Encoding", "gzip")),
    WRONG_GZIP_CHECKSUM(Reason.IO, exchange -> {
        byte[] bytes = gzip("{}".getBytes(UTF_8));
        bytes[bytes.length - 6] ^= 1;
        exchange.reply(200, bytes, "Content-Encoding", "gzip");
    }),
    TRUNCATED_GZIP(Reason.IO, exchange -> {
        byte[] bytes = gzip("{}".getBytes(UTF_8));
        exchange.reply(200, Arrays.copyOf(bytes, bytes.length - 4), "Content-Encoding", "gzip");
    }),
    STALLED_HEADERS(Reason.TIMEOUT, exchange -> {
        exchange.write("HTTP/1.1 200 OK\r\nContent-");
        exchange.stall();
    }),
    STALLED_BODY(Reason.TIMEOUT, exchange -> {
        startBody(exchange);
        exchange.stall();
    }),
    INFLATES_PAST_LIMIT(
            Reason.TOO_LARGE,
            exchange -> exchange.reply(200, gzip(new byte[Fault.LIMIT + 1]), "Content-Encoding", "gzip")),
    ENDLESS_BODY(Reason.TOO_LARGE, exchange -> {
        exchange.head(200, "Transfer-Encoding", "chunked");
        while (true) {
            exchange.chunk(new byte[8192]);
        }
    }),
    REDIRECT_LOOP(Reason.REDIRECT, exchange -> exchange.reply(307, "", "Location", exchange.target()));

    /** The response size limit that the client is expected to have. */
    public static final int LIMIT = 1 << 16;

    public final Reason reason;
    public final LoopbackServer.Handler handler;

    Fault(Reason reason, LoopbackServer.Handler handler) {
        this.reason = reason;
        this.handler = handler;
    }

    /** Whether the connection closes before the first byte of an answer. */
    public boolean isUnanswered() {
        return this == CLOSED_BEFORE_HEADERS || this == RESET_BEFORE_HEADERS;
    }

    public static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    /** Sends a part that is well-formed by itself, so that only the framing shows that more is due. */
    private static void startBody(Exchange exchange) throws IOException {
        exchange.head(200, "Content-Length", "100");
        exchange.write("{}");
    }
}
