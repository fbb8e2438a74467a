package dev.stubwright.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Credential;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.http.Headers;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.ProgressListener;
import dev.stubwright.http.Transport;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.security.cert.Certificate;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Collects what the public setters are given; they document each value. Every field holds an immutable value, so a
 * copy is shallow. Nothing that makes a call reads this: it reads a group of the {@link Settings} that this builds.
 */
public final class SettingsBuilder implements Cloneable {
    /** The client's values if these are a call's. The next five fields then hold only what the call itself set. */
    @Nullable
    SettingsBuilder client;

    public @Nullable String baseUrl;
    public @Nullable Integer server;
    public Headers headers = Headers.empty();
    public Map<String, Object> query = Map.of();
    public Map<String, Object> pathParameters = Map.of();

    public @Nullable String scheme;
    public @Nullable String contextUrl;
    public Map<String, String> serverVariables = Map.of();
    public Map<String, UnaryOperator<String>> serverVariableEncoders = Map.of();
    public Map<String, Function<Object, String>> parameterEncoders = Map.of();
    public boolean sendDefaults;
    public boolean contentTypeOnEmptyBody;
    public boolean validateRequests;
    public @Nullable String contentType;
    public @Nullable String accept;
    public Map<String, Headers> partHeaders = Map.of();

    public boolean validateResponses;
    public @Nullable ZoneId serverZone;
    public System.@Nullable Logger mismatchLog;
    public int maxNestingDepth = 500;
    public int maxNumberLength = 1000;
    public int maxItemBytes = 16 << 20;
    public int maxResponseBytes = 128 << 20;

    public long timeoutNanos = 60_000_000_000L;
    /** Zero stands for the timeout. */
    public long idleTimeoutNanos;

    public @Nullable ProgressListener uploadProgress;
    public @Nullable ProgressListener downloadProgress;

    public int retries = 2;
    public int resumes;
    public long firstBackoffNanos = 500_000_000L;
    public long maxBackoffNanos = 8_000_000_000L;
    public boolean followRedirects = true;
    public List<Interceptor> interceptors = List.of();
    public String userAgent = "stubwright/0.2.0-SNAPSHOT";
    public @Nullable Transport transport;
    /** Zero stands for the default, which depends on the transport. */
    public int maxAsyncCalls;

    /** The user's own, or else the one made from the next two fields. */
    public @Nullable SSLContext sslContext;

    public List<Certificate> trusted = List.of();
    public List<KeyManager> clientKeys = List.of();
    public @Nullable ProxySelector proxy;
    public @Nullable Duration connectTimeout;
    public @Nullable CookieHandler cookies;
    public boolean http2;

    public Map<String, Credential> credentials = Map.of();
    public Map<String, Map.Entry<SecurityScheme, Credential>> undeclared = Map.of();

    /** The values as they are now. Later changes here do not reach them. */
    public Settings build() {
        return new Settings(copy());
    }

    SettingsBuilder copy() {
        try {
            return (SettingsBuilder) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    SettingsBuilder forCall() {
        SettingsBuilder call = copy();
        call.client = this;
        call.baseUrl = null;
        call.server = null;
        call.headers = Headers.empty();
        call.query = Map.of();
        call.pathParameters = Map.of();
        return call;
    }

    SettingsBuilder clientWide() {
        return client == null ? this : client;
    }

    /** A copy of a map, in the same order, with one more entry. */
    public static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.put(requireNonNull(key, "The name is null"), requireNonNull(value, "The value of " + key + " is null"));
        return Collections.unmodifiableMap(copy);
    }
}
