package dev.stubwright.internal.settings;

import dev.stubwright.http.Headers;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.Transport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each attempt goes through, and when there is another. */
public final class AttemptSettings {
    /** The headers that the client adds to every call, which never follow a redirect to another origin. */
    public final Headers clientHeaders;

    /** How many asynchronous calls may be waiting for one origin's answers. */
    public final int maxAsyncCalls;

    public final int retries;
    public final int resumes;
    public final long firstBackoffNanos;
    public final long maxBackoffNanos;
    public final boolean followRedirects;
    public final List<Interceptor> interceptors;
    public final String userAgent;
    public final @Nullable Transport transport;

    AttemptSettings(SettingsBuilder from) {
        clientHeaders = from.clientWide().headers;
        maxAsyncCalls = from.maxAsyncCalls != 0 ? from.maxAsyncCalls : from.transport == null ? 64 : Integer.MAX_VALUE;
        retries = from.retries;
        resumes = from.resumes;
        firstBackoffNanos = from.firstBackoffNanos;
        maxBackoffNanos = from.maxBackoffNanos;
        followRedirects = from.followRedirects;
        interceptors = from.interceptors;
        userAgent = from.userAgent;
        transport = from.transport;
    }
}
