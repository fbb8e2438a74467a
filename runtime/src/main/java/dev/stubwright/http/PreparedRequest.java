package dev.stubwright.http;

import dev.stubwright.Payload;
import dev.stubwright.description.Operation;
import dev.stubwright.internal.wire.WireRequest;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A request as it goes on the wire. Immutable: the {@code with} methods return an edited copy. Its {@code toString}
 * is the method and URL, with secrets hidden, and is safe to log.
 */
public sealed interface PreparedRequest permits WireRequest {
    /** A request with no headers, body or operation. A client adds no credentials to it. */
    static PreparedRequest of(String method, URI uri) {
        return WireRequest.of(method, uri);
    }

    /** The HTTP method. */
    String method();

    /** The whole URL, with any API key that goes in the query. */
    URI uri();

    /** The headers, credentials included. {@code Host} and {@code Content-Length} are the transport's to add. */
    Headers headers();

    /** The body. One that is not {@linkplain Payload#isReplayable replayable} cannot be sent once it has been read. */
    Optional<Payload> body();

    /** The operation that it calls; empty for a hand-built request and for a token request. */
    Optional<Operation> operation();

    /**
     * Whether a redirect has led away from the origin that the call was meant for. A transport that adds credentials
     * of its own must leave them out of such a request.
     */
    boolean hasLeftOrigin();

    /** This request with another method. */
    PreparedRequest withMethod(String method);

    /** This request with another URL. Its headers stay, credentials included. */
    PreparedRequest withUri(URI uri);

    /** This request with these headers in place of all its own. */
    PreparedRequest withHeaders(Headers headers);

    /** This request with this as the header's only value. */
    PreparedRequest withHeader(String name, String value);

    /** This request with another body, or none. A body's own media type, if any, becomes the {@code Content-Type}. */
    PreparedRequest withBody(@Nullable Payload body);
}
