package dev.stubwright.internal.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Operations on URLs that come from servers. */
public final class Urls {

    private Urls() {}

    /** Whether two URLs have the same scheme, host and port. */
    public static boolean sameOrigin(URI one, URI other) {
        return one.getScheme() != null
                && one.getScheme().equalsIgnoreCase(other.getScheme())
                && hostAndPort(one).equalsIgnoreCase(hostAndPort(other));
    }

    private static String hostAndPort(URI uri) {
        if (uri.getHost() == null) {
            return String.valueOf(uri.getRawAuthority());
        }
        return uri.getHost() + ":" + port(uri);
    }

    /** The port that a URL states or implies. */
    public static int port(URI uri) {
        return uri.getPort() >= 0 ? uri.getPort() : isHttps(uri) ? 443 : 80;
    }

    /** A key that is the same for URLs that spell their scheme, host and port alike. */
    public static String origin(URI uri) {
        return uri.getScheme() + "://" + uri.getRawAuthority();
    }

    public static boolean isDowngrade(URI from, URI to) {
        return isHttps(from) && !isHttps(to);
    }

    public static boolean isHttps(URI uri) {
        return "https".equalsIgnoreCase(uri.getScheme());
    }

    /**
     * Resolves a reference by RFC 3986, without its fragment, and encoding the characters that servers leave bare.
     * Returns null unless the result is an {@code http} or {@code https} URL.
     */
    public static @Nullable URI resolve(URI base, String reference) {
        int hash = reference.indexOf('#');
        String text = escapeIllegal((hash < 0 ? reference : reference.substring(0, hash)).trim());
        try {
            String path = base.getRawPath() == null || base.getRawPath().isEmpty() ? "/" : base.getRawPath();
            String document = base.getScheme() + "://" + base.getRawAuthority() + path;
            URI target;
            // URI.resolve follows RFC 2396, which drops the last segment for these two.
            if (text.isEmpty()) {
                target = base;
            } else if (text.startsWith("?")) {
                target = new URI(document + text);
            } else {
                target = new URI(document).resolve(new URI(text));
            }
            boolean web = isHttps(target) || "http".equalsIgnoreCase(target.getScheme());
            return web && target.getRawAuthority() != null ? target : null;
        } catch (URISyntaxException e) {
            return null;
        }
    }

    private static String escapeIllegal(String text) {
        StringBuilder out = new StringBuilder();
        // Transports read a header's bytes as Latin-1, so that is how UTF-8 in a Location arrives.
        for (byte b : text.getBytes(ISO_8859_1.newEncoder().canEncode(text) ? ISO_8859_1 : UTF_8)) {
            if (b > ' ' && b < 0x7f && "\"<>\\^`{|}".indexOf(b) < 0) {
                out.append((char) b);
            } else {
                Percent.escape(b, out);
            }
        }
        return out.toString();
    }

    /** The URL with an encoded {@code name=value} pair at the end of its query, and nowhere else in it. */
    public static URI withPair(URI uri, String pair) {
        String query = withoutPair(uri, pair).getRawQuery();
        return withQuery(uri, query == null || query.isEmpty() ? pair : query + "&" + pair);
    }

    /** The URL without an encoded pair, however the URL spells it. */
    public static URI withoutPair(URI uri, String pair) {
        if (uri.getRawQuery() == null) {
            return uri;
        }
        String plain = decode(pair);
        StringJoiner kept = new StringJoiner("&");
        for (String other : uri.getRawQuery().split("&", -1)) {
            if (!decode(other).equals(plain)) {
                kept.add(other);
            }
        }
        return kept.length() == uri.getRawQuery().length() ? uri : withQuery(uri, kept.toString());
    }

    /** Decodes for comparison: a plus and a space come out alike, as servers differ on which is which. */
    private static String decode(String text) {
        return URLDecoder.decode(text, UTF_8).replace('+', ' ');
    }

    private static URI withQuery(URI uri, String query) {
        return URI.create(uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath()
                + (query.isEmpty() ? "" : "?" + query));
    }
}
