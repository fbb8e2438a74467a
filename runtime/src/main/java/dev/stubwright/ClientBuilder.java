package dev.stubwright;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.internal.transport.ProxyRules;
import dev.stubwright.internal.transport.TlsFiles;
import java.net.CookieHandler;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Sets the options of all of a client's calls. Not thread-safe; it can build more than once.
 *
 * <p>The options for connections belong to the default transport. They throw {@link IllegalStateException} once
 * another has been set, which they could not reach.
 *
 * @param <B> the builder itself
 * @param <C> the client
 */
public abstract class ClientBuilder<B extends ClientBuilder<B, C>, C extends Client> extends Options<B> {
    /** Starts with a client's options, or with the defaults. */
    protected ClientBuilder(@Nullable Client from) {
        super(from == null ? new SettingsBuilder() : from.settings.toBuilder());
    }

    /**
     * Trusts the certificates in a PEM file, such as a private authority's, beside those that the JVM trusts.
     *
     * @throws IllegalArgumentException if the file cannot be read or holds no certificate
     */
    public final B trustCertificates(Path pemFile) {
        requireNoOwnContext("trustCertificates");
        List<Certificate> all = new ArrayList<>(settings.trusted);
        all.addAll(TlsFiles.certificates(pemFile));
        return tls(List.copyOf(all), settings.clientKeys);
    }

    /**
     * Presents a certificate to servers that ask for one. Both files are PEM, and may be the same file.
     *
     * @param certificateFile the client's certificate, and after it any that lead to its authority
     * @param keyFile its private key, not encrypted
     * @throws IllegalArgumentException if a file cannot be read or does not hold that
     */
    public final B clientCertificate(Path certificateFile, Path keyFile) {
        requireNoOwnContext("clientCertificate");
        return tls(settings.trusted, TlsFiles.pemKeys(certificateFile, keyFile));
    }

    /**
     * Presents the certificate in a PKCS #12 file to servers that ask for one.
     *
     * @throws IllegalArgumentException if the file cannot be read with this password, or holds no key
     */
    public final B clientCertificate(Path pkcs12File, String password) {
        requireNoOwnContext("clientCertificate");
        return tls(
                settings.trusted,
                TlsFiles.storedKeys(
                        pkcs12File, requireNonNull(password, "The password of the client certificate is null")));
    }

    /** Makes TLS connections with a context of your own, which decides both whom to trust and what to present. */
    public final B sslContext(SSLContext context) {
        requireDefaultTransport("sslContext");
        if (hasTlsFiles()) {
            throw new IllegalStateException(
                    "sslContext cannot be combined with trustCertificates or clientCertificate");
        }
        settings.sslContext = requireNonNull(context, "context");
        return self();
    }

    /**
     * Sends every call through an HTTP proxy, such as {@code http://proxy.example.com:3128}. The URL may hold a
     * percent-encoded user name and password. The default is the JVM's {@code ProxySelector}.
     *
     * @throws IllegalArgumentException if this is not the URL of an HTTP proxy
     */
    public final B proxy(String url) {
        requireDefaultTransport("proxy");
        settings.proxy = ProxyRules.of(requireNonNull(url, "The proxy's URL is null"), null);
        return self();
    }

    /**
     * Sends every call through an HTTP proxy that asks for a password. For {@code https} calls the JDK sends it only
     * if Java is started with {@code -Djdk.http.auth.tunneling.disabledSchemes=}.
     *
     * @throws IllegalArgumentException if this is not the URL of an HTTP proxy
     */
    public final B proxy(String url, String username, String password) {
        requireDefaultTransport("proxy");
        String login = requireNonNull(username, "The proxy's user name is null") + ":"
                + requireNonNull(password, "The proxy's password is null");
        settings.proxy = ProxyRules.of(requireNonNull(url, "The proxy's URL is null"), login);
        return self();
    }

    /**
     * Takes the proxy from {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY}, in lower case or else in upper.
     * If they name no proxy, nothing changes.
     *
     * @throws IllegalArgumentException if a variable is not the URL of an HTTP proxy
     */
    public final B proxyFromEnvironment() {
        requireDefaultTransport("proxyFromEnvironment");
        ProxyRules rules = ProxyRules.from(System.getenv());
        settings.proxy = rules == null ? settings.proxy : rules;
        return self();
    }

    /** How long making a connection may take before it is given up and retried. By default, the call's whole timeout. */
    public final B connectTimeout(Duration timeout) {
        requireDefaultTransport("connectTimeout");
        settings.connectTimeout = Duration.ofNanos(nanos(timeout, "connectTimeout"));
        return self();
    }

    /** Keeps the cookies that servers set in this jar, such as a {@code new CookieManager()}, and sends them back. */
    public final B cookieJar(CookieHandler jar) {
        requireDefaultTransport("cookieJar");
        settings.cookies = requireNonNull(jar, "jar");
        return self();
    }

    /**
     * Whether {@code https} calls use HTTP/2 where the server offers it. Off by default, since the JDK's HTTP/2 fails
     * calls that HTTP/1.1 carries; a server that speaks nothing else is reached either way.
     */
    public final B http2(boolean prefer) {
        requireDefaultTransport("http2");
        settings.http2 = prefer;
        return self();
    }

    /**
     * How many asynchronous calls may be waiting for one origin's answers; later ones wait their turn, within their
     * timeout. A stream that has been handed over does not count. The default is 64, or no limit with your own transport.
     */
    public final B maxAsyncCalls(int calls) {
        settings.maxAsyncCalls = atLeast(1, calls, "maxAsyncCalls");
        return self();
    }

    private B tls(List<Certificate> trusted, List<KeyManager> keys) {
        settings.sslContext = TlsFiles.context(trusted, keys);
        settings.trusted = trusted;
        settings.clientKeys = keys;
        return self();
    }

    private boolean hasTlsFiles() {
        return !settings.trusted.isEmpty() || !settings.clientKeys.isEmpty();
    }

    private void requireNoOwnContext(String option) {
        requireDefaultTransport(option);
        if (settings.sslContext != null && !hasTlsFiles()) {
            throw new IllegalStateException(option + " cannot be combined with sslContext");
        }
    }

    private void requireDefaultTransport(String option) {
        if (settings.transport != null) {
            throw new IllegalStateException(option
                    + " is an option of the default transport; set it on your own transport or HttpClient instead");
        }
    }

    /** Makes a client. Nothing is connected until its first call. */
    public abstract C build();
}
