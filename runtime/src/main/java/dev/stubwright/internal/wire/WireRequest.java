package dev.stubwright.internal.wire;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.description.Operation;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request, with what its later attempts need to know of its past. */
public final class WireRequest implements PreparedRequest {
    private final String method;
    private final URI uri;
    private final Headers headers;
    private final @Nullable Payload body;
    private final @Nullable Operation operation;
    private final Provenance provenance;

    /**
     * Where a request came from, and what was added to it.
     *
     * @param baseUrl the server's URL; null for a hand-built request
     * @param credentials the credentials that are in the request; null until security has been applied
     */
    record Provenance(@Nullable String baseUrl, @Nullable List<SentCredential> credentials, boolean leftOrigin) {}

    private WireRequest(
            String method,
            URI uri,
            Headers headers,
            @Nullable Payload body,
            @Nullable Operation operation,
            Provenance provenance) {
        this.method = requireNonNull(method);
        this.uri = requireNonNull(uri);
        this.headers = requireNonNull(headers);
        this.body = body;
        this.operation = operation;
        this.provenance = provenance;
    }

    /** A hand-built request. */
    public static WireRequest of(String method, URI uri) {
        return new WireRequest(method, uri, Headers.empty(), null, null, new Provenance(null, null, false));
    }

    /**
     * An operation's request, which still lacks its credentials.
     *
     * @param baseUrl the absolute URL of the chosen server, against which a relative token URL is resolved
     */
    public static WireRequest encoded(
            Operation operation, String baseUrl, URI uri, Headers headers, @Nullable Payload body) {
        return new WireRequest(operation.method(), uri, headers, body, operation, new Provenance(baseUrl, null, false));
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public URI uri() {
        return uri;
    }

    @Override
    public Headers headers() {
        return headers;
    }

    @Override
    public Optional<Payload> body() {
        return Optional.ofNullable(body);
    }

    @Override
    public Optional<Operation> operation() {
        return Optional.ofNullable(operation);
    }

    @Override
    public boolean hasLeftOrigin() {
        return provenance.leftOrigin();
    }

    public WireRequest leavingOrigin() {
        return new WireRequest(
                method, uri, headers, body, operation, new Provenance(baseUrl(), provenance.credentials(), true));
    }

    @Override
    public WireRequest withMethod(String method) {
        return new WireRequest(method, uri, headers, body, operation, provenance);
    }

    @Override
    public WireRequest withUri(URI uri) {
        return new WireRequest(method, uri, headers, body, operation, provenance);
    }

    @Override
    public WireRequest withHeaders(Headers headers) {
        return new WireRequest(method, uri, headers, body, operation, provenance);
    }

    @Override
    public WireRequest withHeader(String name, String value) {
        return withHeaders(headers.with(name, value));
    }

    @Override
    public WireRequest withBody(@Nullable Payload body) {
        Headers typed = headers;
        if (body == null) {
            typed = headers.without("Content-Type");
        } else if (body.contentType().isPresent()) {
            typed = headers.with("Content-Type", body.contentType().get());
        }
        return new WireRequest(method, uri, typed, body, operation, provenance);
    }

    public @Nullable String baseUrl() {
        return provenance.baseUrl();
    }

    public boolean isSecured() {
        return provenance.credentials() != null;
    }

    public List<SentCredential> credentials() {
        List<SentCredential> credentials = provenance.credentials();
        return credentials == null ? List.of() : credentials;
    }

    public boolean isReplayable() {
        return body == null || body.isReplayable();
    }

    public WireRequest withCredentials(@Nullable List<SentCredential> credentials) {
        return new WireRequest(
                method, uri, headers, body, operation, new Provenance(baseUrl(), credentials, hasLeftOrigin()));
    }

    @Override
    public String toString() {
        return method + " " + Redaction.url(this);
    }
}
