package dev.stubwright.internal.io;

import java.net.CookieHandler;
import java.net.ProxySelector;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** How the default transport connects. What is null is left to the JVM's own settings. */
public final class ConnectionSettings {
    public final @Nullable SSLContext sslContext;
    public final @Nullable ProxySelector proxy;
    public final @Nullable Duration connectTimeout;
    public final @Nullable CookieHandler cookies;
    public final boolean http2;

    public ConnectionSettings(
            @Nullable SSLContext sslContext,
            @Nullable ProxySelector proxy,
            @Nullable Duration connectTimeout,
            @Nullable CookieHandler cookies,
            boolean http2) {
        this.sslContext = sslContext;
        this.proxy = proxy;
        this.connectTimeout = connectTimeout;
        this.cookies = cookies;
        this.http2 = http2;
    }
}
