package dev.stubwright.internal.settings;

import dev.stubwright.internal.io.ConnectionSettings;

/** The options in effect for a client or a call. Each part of the runtime is handed only its own group. Immutable. */
public final class Settings {
    /** A century: long enough to mean never, short enough to add to {@code System.nanoTime()}. */
    public static final long FOREVER_NANOS = 100L * 365 * 24 * 3600 * 1_000_000_000;

    public final WriteSettings writing;
    public final ReadSettings reading;
    public final TransferSettings transfer;
    public final AttemptSettings attempts;
    public final AuthSettings auth;
    public final ConnectionSettings connection;
    private final SettingsBuilder source;

    Settings(SettingsBuilder source) {
        this.source = source;
        writing = new WriteSettings(source);
        reading = new ReadSettings(source);
        transfer = new TransferSettings(source);
        attempts = new AttemptSettings(source);
        auth = new AuthSettings(source);
        connection = new ConnectionSettings(
                source.sslContext, source.proxy, source.connectTimeout, source.cookies, source.http2);
    }

    /** A builder that starts with these values. */
    public SettingsBuilder toBuilder() {
        return source.copy();
    }

    /** A builder for one call, which starts with these values, be they the client's or the call's own so far. */
    public SettingsBuilder forCall() {
        return source.client == null ? source.forCall() : source.copy();
    }

    /** This call's way of sending, without what belongs to the API: headers, credentials, interceptors, listeners. */
    public SettingsBuilder forOtherServer() {
        SettingsBuilder other = new SettingsBuilder();
        other.transport = source.transport;
        other.userAgent = source.userAgent;
        other.timeoutNanos = Math.max(source.timeoutNanos, source.clientWide().timeoutNanos);

        other.retries = source.retries;
        other.firstBackoffNanos = source.firstBackoffNanos;
        other.maxBackoffNanos = source.maxBackoffNanos;
        return other;
    }
}
