package dev.stubwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.description.Operation;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request, with what the engine needs to know of its past. */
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
     * @param applied the credentials that are in the request; null until security has been applied
     */
    record Provenance(@Nullable String baseUrl, @Nullable List<Applied> applied) {}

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
        return new WireRequest(method, uri, Headers.empty(), null, null, new Provenance(null, null));
    }

    /**
     * An operation's request, which still lacks its credentials.
     *
     * @param baseUrl the absolute URL of the chosen server, against which a relative token URL is resolved
     */
    public static WireRequest encoded(
            Operation operation, String baseUrl, URI uri, Headers headers, @Nullable Payload body) {
        return new WireRequest(operation.method(), uri, headers, body, operation, new Provenance(baseUrl, null));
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

    @Nullable
    String baseUrl() {
        return provenance.baseUrl();
    }

    boolean isSecured() {
        return provenance.applied() != null;
    }

    List<Applied> applied() {
        List<Applied> applied = provenance.applied();
        return applied == null ? List.of() : applied;
    }

    boolean isReplayable() {
        return body == null || body.isReplayable();
    }

    WireRequest withApplied(@Nullable List<Applied> applied) {
        return new WireRequest(method, uri, headers, body, operation, new Provenance(baseUrl(), applied));
    }

    @Override
    public String toString() {
        return method + " " + Redaction.url(this);
    }
}
