package dev.stubwright.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.description.Operation;
import dev.stubwright.description.Parameter;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps secrets out of text. Any header or query parameter may hold one, so only what is known to be safe is shown. */
public final class Redaction {
    private static final String HIDDEN = "***";

    private static final Set<String> SAFE_HEADERS = Set.of(
            "accept",
            "accept-encoding",
            "accept-language",
            "accept-ranges",
            "age",
            "allow",
            "cache-control",
            "connection",
            "content-encoding",
            "content-language",
            "content-length",
            "content-range",
            "content-type",
            "date",
            "etag",
            "expires",
            "if-match",
            "if-modified-since",
            "if-none-match",
            "last-modified",
            "range",
            "request-id",
            "retry-after",
            "server",
            "traceparent",
            "transfer-encoding",
            "user-agent",
            "vary",
            "x-request-id");

    private static final List<String> SECRET_WORDS = List.of("key", "token", "secret", "passw", "signature", "auth");

    private Redaction() {}

    /** A header's value as it may be shown. */
    public static String header(String name, String value) {
        String lower = name.toLowerCase(Locale.ROOT);
        return SAFE_HEADERS.contains(lower) || lower.contains("ratelimit") ? value : HIDDEN;
    }

    /** A request's URL without user information, and with only the values of its harmless declared parameters. */
    public static String url(PreparedRequest request) {
        URI uri = request.uri();
        StringBuilder text = new StringBuilder();
        String authority = uri.getRawAuthority();
        if (authority != null) {
            text.append(uri.getScheme()).append("://").append(authority.substring(authority.lastIndexOf('@') + 1));
        }
        text.append(Objects.toString(uri.getRawPath(), ""));
        if (uri.getRawQuery() != null) {
            char separator = '?';
            for (String pair : uri.getRawQuery().split("&", -1)) {
                int equals = pair.indexOf('=');
                boolean shown = equals >= 0 && isHarmless((WireRequest) request, pair.substring(0, equals));
                text.append(separator).append(shown ? pair : pair.substring(0, equals + 1) + HIDDEN);
                separator = '&';
            }
        }
        return text.toString();
    }

    /** Text from elsewhere, such as an error body that echoes the request, without the request's credentials. */
    public static String scrub(String text, PreparedRequest request) {
        String clean = text.replace(request.uri().toString(), url(request));
        for (SentCredential placed : ((WireRequest) request).credentials()) {
            if (placed.location == Parameter.Location.QUERY) {
                clean = hide(clean, placed.text.substring(placed.text.indexOf('=') + 1));
            }
            clean = hide(clean, placed.secret);
            if (placed.text.startsWith("Basic ")) {
                clean = hide(clean, password(placed.secret));
            }
        }
        // A key that the description does not declare is given as a plain header or query parameter.
        Headers headers = request.headers();
        for (int i = 0; i < headers.size(); i++) {
            if (soundsSecret(headers.name(i))) {
                clean = hide(clean, headers.value(i).substring(headers.value(i).indexOf(' ') + 1));
            }
        }
        for (String pair : Objects.toString(request.uri().getRawQuery(), "").split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals >= 0 && soundsSecret(pair.substring(0, equals))) {
                String value = pair.substring(equals + 1);
                clean = hide(hide(clean, value), URLDecoder.decode(value, UTF_8));
            }
        }
        return clean;
    }

    private static @Nullable String password(String basic) {
        try {
            String pair = new String(Base64.getDecoder().decode(basic), UTF_8);
            // Some APIs take their key as the user name, with no password.
            return pair.endsWith(":") ? pair.substring(0, pair.length() - 1) : pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException notBase64) {
            return null;
        }
    }

    private static boolean soundsSecret(String name) {
        return SECRET_WORDS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::contains);
    }

    /** Replaces a secret, also where JSON escapes its slashes, unless it is so short that it would match ordinary words. */
    public static String hide(String text, @Nullable String secret) {
        return secret == null || secret.length() < 4
                ? text
                : text.replace(secret, HIDDEN).replace(secret.replace("/", "\\/"), HIDDEN);
    }

    private static boolean isHarmless(WireRequest request, String rawName) {
        String name = URLDecoder.decode(rawName, UTF_8);
        if (soundsSecret(name)) {
            return false;
        }
        for (SentCredential placed : request.credentials()) {
            if (placed.name.equals(name)) {
                return false;
            }
        }
        for (Parameter parameter :
                request.operation().map(Operation::parameters).orElse(List.of())) {
            if (parameter.location() == Parameter.Location.QUERY
                    && parameter.name().equals(name)) {
                return !parameter.schema().format().orElse("").equals("password");
            }
        }
        return false;
    }
}
