package dev.stubwright.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A response whose body has not been interpreted. If the body is still arriving it holds a connection, until it is
 * read to its end or the response is closed.
 */
public final class RawResponse implements AutoCloseable {
    private final int status;
    private final Headers headers;
    private final Payload body;
    private final @Nullable PreparedRequest request;

    private RawResponse(int status, Headers headers, Payload body, @Nullable PreparedRequest request) {
        this.status = status;
        this.headers = requireNonNull(headers);
        this.body = requireNonNull(body);
        this.request = request;
    }

    /** A response with no headers and no body. */
    public static RawResponse of(int status) {
        return of(status, Headers.empty(), Payload.empty());
    }

    /** A response with a text body in UTF-8. */
    public static RawResponse of(int status, String contentType, String text) {
        return of(status, Headers.of("Content-Type", contentType), Payload.of(text.getBytes(UTF_8)));
    }

    /** A response that owns this body. */
    public static RawResponse of(int status, Headers headers, Payload body) {
        return new RawResponse(status, headers, body, null);
    }

    /** The status code. */
    public int status() {
        return status;
    }

    /** The headers. Where a client has undone a {@code Content-Encoding}, that and {@code Content-Length} are gone. */
    public Headers headers() {
        return headers;
    }

    /** The body, which has no bytes if there is none. */
    public Payload body() {
        return body;
    }

    /** The request that this answers, as it was sent after any redirects. Present on all that a client returns. */
    public Optional<PreparedRequest> request() {
        return Optional.ofNullable(request);
    }

    /** This response, sharing its body, as the answer to a request. A transport need not call this. */
    public RawResponse withRequest(PreparedRequest request) {
        return new RawResponse(status, headers, body, requireNonNull(request));
    }

    /** Discards what is left of the body. Idempotent. */
    @Override
    public void close() {
        body.close();
    }

    /** The status and the headers, with secrets hidden. */
    @Override
    public String toString() {
        return status + " " + headers;
    }
}
