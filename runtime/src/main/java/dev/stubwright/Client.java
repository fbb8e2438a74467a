package dev.stubwright;

import dev.stubwright.description.Description;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.call.Engine;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.support.Catalog;

/**
 * What every generated client inherits. A client is immutable and thread-safe. It holds a pool of connections, so
 * build one and share it.
 */
public abstract class Client implements AutoCloseable {
    final Settings settings;
    final Engine engine;
    final Api api;

    /** For generated code. */
    protected Client(Catalog catalog, ClientBuilder<?, ?> builder) {
        api = (Api) catalog.description();
        settings = builder.settings.build();
        api.requireSchemes(settings.auth.credentials.keySet());
        engine = new Engine(api::securitySchemes, settings.connection);
    }

    /**
     * Starts a request by its operation's id, or by method and path, as in {@code "GET /pets/{id}"}.
     *
     * @throws RequestException if there is no such operation
     */
    @CheckReturnValue
    public final Call call(String operation) {
        return new Call(this, operation);
    }

    /**
     * Sends a prepared, edited or hand-built request through this client's interceptors, retries and limits. The
     * response may have any status, and its body is in memory.
     *
     * @throws RequestException if nothing could be sent
     * @throws TransportException if there is no complete response
     */
    public final RawResponse send(PreparedRequest request) {
        return engine.send(request, settings, null);
    }

    /** The description that this client was made from, as far as it was selected. */
    public final Description description() {
        return api;
    }

    /** A builder that starts with this client's options. What it builds has connections of its own. */
    public abstract ClientBuilder<?, ?> toBuilder();

    /** Ends the calls and streams in flight, frees the connections, and refuses later calls. Idempotent. */
    @Override
    public final void close() {
        engine.close();
    }

    @Override
    public final String toString() {
        return "Client of " + api;
    }
}
