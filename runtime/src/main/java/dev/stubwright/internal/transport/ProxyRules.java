package dev.stubwright.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.internal.url.Percent;
import dev.stubwright.internal.url.Urls;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which proxy a request goes through, and with what password. The password goes as a header, since an
 * {@code Authenticator} makes Java 17 drop each request's own {@code Authorization}.
 */
public final class ProxyRules extends ProxySelector {
    static final String TUNNEL_PROPERTY = "jdk.http.auth.tunneling.disabledSchemes";

    private static final Pattern URL =
            Pattern.compile("(?i)(?:http://)?(?:((?!\\w+://).*)@)?([\\w.-]+|\\[[0-9a-f:.]+])(?::([0-9]{1,5}))?/?");
    private static final Pattern HOST_AND_PORT = Pattern.compile("([^:]*|\\[.*]):([0-9]+)");
    private static final Pattern ADDRESS =
            Pattern.compile("((25[0-5]|(2[0-4]|1?[0-9])?[0-9])(\\.(?!$)|$)){4}|[0-9a-f]*:[0-9a-f:.]*");

    private final @Nullable Hop plain;
    private final @Nullable Hop secure;
    private final List<String> exempt;

    private static final class Hop {
        final Proxy proxy;
        final @Nullable String authorization;

        Hop(String source, String url, @Nullable String login) {
            Matcher parts = URL.matcher(url.strip());
            int port = !parts.matches() ? 0 : parts.group(3) == null ? 80 : Integer.parseInt(parts.group(3));
            if (port == 0 || port > 0xffff) {
                // The URL is not quoted, since it may hold a password.
                throw new IllegalArgumentException(
                        source
                                + " must have the form http://host:port or http://user:password@host:port; the JDK's client has no SOCKS or https proxies");
            }
            proxy = new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(parts.group(2), port));
            String pair = login != null || parts.group(1) == null ? login : Percent.decode(parts.group(1));
            authorization = pair == null
                    ? null
                    : "Basic "
                            + Base64.getEncoder()
                                    .encodeToString((pair.contains(":") ? pair : pair + ":").getBytes(UTF_8));
        }
    }

    private ProxyRules(@Nullable Hop plain, @Nullable Hop secure, List<String> exempt) {
        this.plain = plain;
        this.secure = secure;
        this.exempt = exempt;
    }

    /** One proxy for every request. A {@code user:password} given here replaces the URL's. */
    public static ProxyRules of(String url, @Nullable String login) {
        Hop hop = new Hop("The proxy's URL", url, login);
        return new ProxyRules(hop, hop, List.of());
    }

    /** The proxies that environment variables name, or null if there are none. */
    public static @Nullable ProxyRules from(Map<String, String> environment) {
        // Under CGI, HTTP_PROXY is whatever the visitor sent as a Proxy header.
        Hop plain = environment.containsKey("REQUEST_METHOD") && !environment.containsKey("http_proxy")
                ? null
                : hop(environment, "HTTP_PROXY");
        Hop secure = hop(environment, "HTTPS_PROXY");
        String exempt = variable(environment, "NO_PROXY").toLowerCase(Locale.ROOT);
        return plain == null && secure == null
                ? null
                : new ProxyRules(plain, secure, List.of(exempt.split("[,\\s]+", -1)));
    }

    private static @Nullable Hop hop(Map<String, String> environment, String name) {
        String url = variable(environment, name);
        return url.isBlank() ? null : new Hop(name, url, null);
    }

    private static String variable(Map<String, String> environment, String name) {
        String lower = environment.getOrDefault(name.toLowerCase(Locale.ROOT), "");
        return lower.isBlank() ? environment.getOrDefault(name, "") : lower;
    }

    @Override
    public List<Proxy> select(URI uri) {
        Hop hop = hopTo(uri);
        return List.of(hop == null ? Proxy.NO_PROXY : hop.proxy);
    }

    @Override
    public void connectFailed(URI uri, SocketAddress address, IOException failure) {
        // There is no other proxy to try.
    }

    /** The {@code Proxy-Authorization} for a request that a selector routes, or null. */
    static @Nullable String authorization(@Nullable ProxySelector selector, URI uri) {
        Hop hop = selector instanceof ProxyRules rules ? rules.hopTo(uri) : null;
        return hop == null ? null : hop.authorization;
    }

    /** Whether the JDK has been told that it may send a Basic password when it asks for a tunnel. */
    static boolean tunnelsTakeBasic() {
        return !System.getProperty(TUNNEL_PROPERTY, "basic")
                .toLowerCase(Locale.ROOT)
                .contains("basic");
    }

    private @Nullable Hop hopTo(URI uri) {
        String host = bare(uri.getHost().toLowerCase(Locale.ROOT));
        for (String entry : exempt) {
            if (covers(entry, host, Urls.port(uri))) {
                return null;
            }
        }
        return Urls.isHttps(uri) ? secure : plain;
    }

    private static boolean covers(String entry, String host, int port) {
        int slash = entry.indexOf('/');
        if (slash >= 0) {
            return inRange(host, bare(entry.substring(0, slash)), entry.substring(slash + 1));
        }
        Matcher withPort = HOST_AND_PORT.matcher(entry);
        if (withPort.matches()) {
            return withPort.group(2).equals(Integer.toString(port)) && covers(withPort.group(1), host, port);
        }
        String name = bare(entry.substring(entry.startsWith("*.") ? 2 : entry.startsWith(".") ? 1 : 0));
        return entry.equals("*")
                || host.equals(name)
                || (host.endsWith("." + name) && !ADDRESS.matcher(host).matches());
    }

    /** Only addresses are compared, so no name is ever looked up. */
    private static boolean inRange(String host, String network, String prefixLength) {
        if (!ADDRESS.matcher(host).matches() || !ADDRESS.matcher(network).matches()) {
            return false;
        }
        try {
            byte[] one = InetAddress.getByName(host).getAddress();
            byte[] other = InetAddress.getByName(network).getAddress();
            int differing = new BigInteger(1, one).xor(new BigInteger(1, other)).bitLength();
            return one.length == other.length && differing <= 8 * one.length - Integer.parseInt(prefixLength);
        } catch (UnknownHostException | NumberFormatException notARange) {
            return false;
        }
    }

    private static String bare(String host) {
        return host.startsWith("[") && host.endsWith("]")
                ? host.substring(1, host.length() - 1)
                : host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
    }
}
