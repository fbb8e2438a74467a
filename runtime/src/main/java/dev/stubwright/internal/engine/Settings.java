package dev.stubwright.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Credential;
import dev.stubwright.Options;
import dev.stubwright.http.Headers;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.ProgressListener;
import dev.stubwright.http.Transport;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The values behind {@link Options}, which documents them. Every field holds an immutable value, so a copy is shallow.
 * A client and a call in flight each keep a copy that nothing changes.
 *
 * <p>In a call's settings, the fields of the first group hold only what the call itself set, and {@link #client} has
 * the client-wide values. Every other field holds the value in effect.
 */
public final class Settings implements Cloneable {
    /** A century: long enough to mean never, short enough to add to {@code System.nanoTime()}. */
    public static final long FOREVER_NANOS = 100L * 365 * 24 * 3600 * 1_000_000_000;

    /** The client's settings if these are a call's, else null. */
    public @Nullable Settings client;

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
    public boolean validateResponses;
    public System.@Nullable Logger mismatchLog;
    public int maxNestingDepth = 500;
    public int maxNumberLength = 1000;
    public int maxItemBytes = 16 << 20;
    public @Nullable String contentType;
    public @Nullable String accept;
    public Map<String, Headers> partHeaders = Map.of();

    public Map<String, Credential> credentials = Map.of();
    public long timeoutNanos = 60_000_000_000L;
    /** Zero stands for the timeout. */
    public long idleTimeoutNanos;

    public int retries = 2;
    public long firstBackoffNanos = 500_000_000L;
    public long maxBackoffNanos = 8_000_000_000L;
    public boolean followRedirects = true;
    public int maxResponseBytes = 128 << 20;
    public List<Interceptor> interceptors = List.of();
    public @Nullable ProgressListener uploadProgress;
    public @Nullable ProgressListener downloadProgress;
    public String userAgent = "stubwright/0.2.0-SNAPSHOT";
    public @Nullable Transport transport;

    /** An independent copy. */
    public Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** New settings for one call of the client that has these. A call that sets nothing can use the client's. */
    public Settings forCall() {
        Settings call = copy();
        call.client = this;
        call.baseUrl = null;
        call.server = null;
        call.headers = Headers.empty();
        call.query = Map.of();
        call.pathParameters = Map.of();
        return call;
    }

    /** The client's settings: these, unless they are a call's. */
    public Settings clientWide() {
        return client == null ? this : client;
    }

    /** A copy of a map, in the same order, with one more entry. */
    public static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.put(requireNonNull(key), requireNonNull(value, key));
        return Collections.unmodifiableMap(copy);
    }
}
