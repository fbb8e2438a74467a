package dev.stubwright;

import static java.util.Objects.requireNonNull;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.ProgressListener;
import dev.stubwright.http.Transport;
import dev.stubwright.internal.api.ApiSecurityScheme;
import dev.stubwright.internal.auth.Secret;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.settings.SettingsBuilder;
import java.net.http.HttpClient;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What can be set on a client's builder for every call, and again on one call, whose value then wins. Not thread-safe.
 *
 * @param <S> the type that the setters return
 */
public abstract class Options<S extends Options<S>> {
    final SettingsBuilder settings;

    Options(SettingsBuilder settings) {
        this.settings = settings;
    }

    /** Sends to this URL in place of the description's servers. */
    public final S baseUrl(String url) {
        settings.baseUrl = requireNonNull(url, "The baseUrl is null");
        return self();
    }

    /** Picks one of the description's servers, counted from 0. The default is the first. */
    public final S server(int index) {
        settings.server = atLeast(0, index, "server");
        return self();
    }

    /** Picks one of a Swagger 2.0 description's schemes. The default is {@code https} if it is listed. */
    public final S scheme(String scheme) {
        settings.scheme = requireNonNull(scheme, "scheme");
        return self();
    }

    /** Fills a variable in the server's URL. */
    public final S serverVariable(String name, String value) {
        settings.serverVariables = SettingsBuilder.with(settings.serverVariables, name, value);
        return self();
    }

    /** Passes a server variable's value through a function; otherwise it goes into the URL unencoded. */
    public final S encodeServerVariable(String name, UnaryOperator<String> encoder) {
        settings.serverVariableEncoders = SettingsBuilder.with(settings.serverVariableEncoders, name, encoder);
        return self();
    }

    /** The URL that the description is served from, against which a relative server is resolved. */
    public final S contextUrl(String url) {
        settings.contextUrl = requireNonNull(url, "The contextUrl is null");
        return self();
    }

    /** Sends a header, replacing an earlier value. It also fills a header parameter of that name. */
    public final S header(String name, String value) {
        settings.headers = settings.headers.with(name, value);
        return self();
    }

    /** Sends a query parameter, replacing an earlier value. It also fills a declared parameter of that name. */
    public final S query(String name, Object value) {
        settings.query = SettingsBuilder.with(settings.query, name, value);
        return self();
    }

    /** Fills the path parameter of this name wherever a call passes null for it. */
    public final S pathParameter(String name, Object value) {
        settings.pathParameters = SettingsBuilder.with(settings.pathParameters, name, value);
        return self();
    }

    /** Writes a parameter's value with a function in place of its style. The result goes on the wire as it is. */
    public final S encodeParameter(String name, Function<Object, String> encoder) {
        settings.parameterEncoders = SettingsBuilder.with(settings.parameterEncoders, name, encoder);
        return self();
    }

    /** Whether an unset optional parameter is sent with its default. Off by default: the server applies it. */
    public final S sendDefaults(boolean send) {
        settings.sendDefaults = send;
        return self();
    }

    /** Whether an operation's {@code Content-Type} is sent even when its optional body is not. Off by default. */
    public final S contentTypeOnEmptyBody(boolean send) {
        settings.contentTypeOnEmptyBody = send;
        return self();
    }

    /** Whether a request that departs from its schemas is refused with a {@link RequestException}. Off by default. */
    public final S validateRequests(boolean validate) {
        settings.validateRequests = validate;
        return self();
    }

    /** Whether a success body that departs from its schema is a {@link DataException}. Off by default. */
    public final S validateResponses(boolean validate) {
        settings.validateResponses = validate;
        return self();
    }

    /** The zone of the date-times that replies give with no offset, or as a bare day. The default is UTC. */
    public final S serverZone(ZoneId zone) {
        settings.serverZone = requireNonNull(zone, "zone");
        return self();
    }

    /** Tells this logger, at {@code DEBUG}, where each response departs from the description. Off by default. */
    public final S logMismatches(System.Logger logger) {
        settings.mismatchLog = requireNonNull(logger, "logger");
        return self();
    }

    /** Gives the credential for a security scheme. A name that the description lacks fails the build or configure. */
    public final S credential(String schemeName, Credential credential) {
        settings.credentials = SettingsBuilder.with(settings.credentials, schemeName, credential);
        return self();
    }

    /**
     * Sends a credential in the {@code Authorization} header although the description has no scheme for it: a user name
     * and password by HTTP Basic, and anything else as a bearer token. An OAuth 2 credential needs its
     * {@linkplain Credential.OAuth#tokenUrl token URL}. It goes only to the base URL's origin, never where the description
     * says {@code security: []}, and not where a declared scheme's credential fills that header.
     */
    public final S authorization(Credential credential) {
        boolean basic = credential instanceof Secret secret && secret.basic;
        return undeclared(
                ApiSecurityScheme.http(basic ? "basic" : "bearer"), Location.HEADER, "Authorization", credential);
    }

    /**
     * Sends a key in a header, query parameter or cookie although the description has no scheme for it, by the same rules
     * as {@link #authorization}.
     */
    public final S apiKey(Location location, String name, Credential credential) {
        if (location != Location.HEADER && location != Location.QUERY && location != Location.COOKIE) {
            throw new IllegalArgumentException("A key goes in a header, the query or a cookie, not in " + location);
        }
        return undeclared(
                ApiSecurityScheme.apiKey(location, requireNonNull(name, "The key's name is null")),
                location,
                name,
                credential);
    }

    private S undeclared(SecurityScheme scheme, Location location, String name, Credential credential) {
        String place = location + " " + (location == Location.HEADER ? name.toLowerCase(Locale.ROOT) : name);
        settings.undeclared = SettingsBuilder.with(
                settings.undeclared,
                place,
                Map.entry(scheme, requireNonNull(credential, "The credential for " + name + " is null")));
        return self();
    }

    /**
     * The deadline for a whole call: tokens, retries, redirects and a buffered body. The default is 60 seconds. A
     * streamed response, and an upload of over 1 MB or of unknown length, are under {@link #idleTimeout} instead.
     */
    public final S timeout(Duration timeout) {
        settings.timeoutNanos = nanos(timeout, "timeout");
        return self();
    }

    /** How long a stream or a large upload may make no progress. The default is the {@link #timeout}. */
    public final S idleTimeout(Duration timeout) {
        settings.idleTimeoutNanos = nanos(timeout, "idleTimeout");
        return self();
    }

    /** How many times a request is sent again after a failure for which that is safe. The default is 2. */
    public final S retries(int retries) {
        settings.retries = atLeast(0, retries, "retries");
        return self();
    }

    /**
     * How many times in a row a download or an event stream that breaks is asked for again from where it broke. The
     * default is 0. Only a request that may be retried resumes: a download if it has a strong {@code ETag} or
     * {@code Last-Modified} and no content coding, and events if the last one had an id.
     */
    public final S resumes(int times) {
        settings.resumes = atLeast(0, times, "resumes");
        return self();
    }

    /**
     * The wait before the first retry, which doubles for each later one up to a maximum; each wait is then cut by up
     * to half, at random. The defaults are 0.5 and 8 seconds.
     */
    public final S backoff(Duration first, Duration max) {
        settings.firstBackoffNanos = nanos(first, "backoff");
        settings.maxBackoffNanos = nanos(max, "backoff");
        return self();
    }

    /** Whether redirects are followed. On by default; when off, a 3xx is a response like any other. */
    public final S followRedirects(boolean follow) {
        settings.followRedirects = follow;
        return self();
    }

    /** The most bytes that a buffered response may have once it is decompressed. The default is 128 MB. */
    public final S maxResponseBytes(int bytes) {
        settings.maxResponseBytes = atLeast(1, bytes, "maxResponseBytes");
        return self();
    }

    /** The most bytes that one item of a stream may have. The default is 16 MB. */
    public final S maxItemBytes(int bytes) {
        settings.maxItemBytes = atLeast(1, bytes, "maxItemBytes");
        return self();
    }

    /** How deeply a response's arrays, objects or elements may nest. The default is 500. */
    public final S maxNestingDepth(int depth) {
        settings.maxNestingDepth = atLeast(1, depth, "maxNestingDepth");
        return self();
    }

    /** The most characters that a number in a JSON response may have. The default is 1000. */
    public final S maxNumberLength(int characters) {
        settings.maxNumberLength = atLeast(1, characters, "maxNumberLength");
        return self();
    }

    /** Adds an interceptor after those added so far. A call's come after the client's. */
    public final S interceptor(Interceptor interceptor) {
        List<Interceptor> all = new ArrayList<>(settings.interceptors);
        all.add(interceptor);
        settings.interceptors = List.copyOf(all);
        return self();
    }

    /** Reports how much of the request's body has been handed to the network. */
    public final S onUploadProgress(ProgressListener listener) {
        settings.uploadProgress = requireNonNull(listener, "listener");
        return self();
    }

    /** Reports how much of the response's body has been read. */
    public final S onDownloadProgress(ProgressListener listener) {
        settings.downloadProgress = requireNonNull(listener, "listener");
        return self();
    }

    /** The {@code User-Agent} of requests that have none. The default is {@code stubwright/} and its version. */
    public final S userAgent(String userAgent) {
        settings.userAgent = requireNonNull(userAgent, "userAgent");
        return self();
    }

    /**
     * Sends through this transport, which stays yours to close. It takes the place of the default transport, and so of
     * what was set for that: certificates, a proxy, a connect timeout, a cookie jar and HTTP/2.
     */
    public final S transport(Transport transport) {
        settings.transport = requireNonNull(transport, "transport");
        return self();
    }

    /**
     * Sends through a JDK client of your own, as with {@link #transport}. It keeps its HTTP version.
     *
     * @throws IllegalArgumentException if the client follows redirects
     */
    public final S httpClient(HttpClient client) {
        return transport(Transport.of(client));
    }

    @SuppressWarnings("unchecked") // Every subclass passes itself as S.
    final S self() {
        return (S) this;
    }

    static int atLeast(int least, int value, String name) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", but is " + value);
        }
        return value;
    }

    static long nanos(Duration duration, String name) {
        if (duration.isNegative() || duration.isZero()) {
            throw new IllegalArgumentException(name + " must be positive, but is " + duration);
        }
        return Math.min(TimeUnit.NANOSECONDS.convert(duration), Settings.FOREVER_NANOS);
    }
}
