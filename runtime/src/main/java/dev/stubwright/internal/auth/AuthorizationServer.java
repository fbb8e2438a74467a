package dev.stubwright.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.internal.url.Percent;
import dev.stubwright.internal.url.Urls;
import dev.stubwright.internal.wire.Redaction;
import dev.stubwright.internal.wire.WireRequest;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Speaks to an authorization server for one OAuth 2 client, by RFC 6749 and OpenID Connect discovery. It blocks. */
final class AuthorizationServer {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_QUOTED = 200;
    private static final List<String> SECRET_FIELDS =
            List.of("refresh_token", "password", "code", "code_verifier", "device_code");

    private final BiFunction<PreparedRequest, Settings, RawResponse> sender;
    private final Grant grant;
    private final Settings settings;

    AuthorizationServer(BiFunction<PreparedRequest, Settings, RawResponse> sender, Grant grant, Settings call) {
        this.sender = sender;
        this.grant = grant;
        SettingsBuilder own = call.forOtherServer();
        own.maxResponseBytes = MAX_BYTES;
        this.settings = own.build();
    }

    /** The URL that a discovery document gives under a name such as {@code token_endpoint}. */
    URI discover(URI document, String name) {
        String key = name + " " + document;
        URI known = grant.discovered.get(key);
        if (known != null) {
            return known;
        }
        PreparedRequest request = WireRequest.of("GET", document).withHeader("Accept", "application/json");
        RawResponse response = sender.apply(request, settings);
        String found = response.status() == 200 ? fields(response).get(name) : null;
        URI endpoint = found == null ? null : Urls.resolve(document, found);
        if (endpoint == null || Urls.isDowngrade(document, endpoint)) {
            throw failure(request + " answered " + response.status() + " with no usable " + name);
        }
        grant.discovered.put(key, endpoint);
        return endpoint;
    }

    /** Posts a form of alternating names and values, with the scopes and the client's own fields. */
    Answer post(URI endpoint, List<String> scopes, String... namesAndValues) {
        Map<String, String> form = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            form.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        if (!scopes.isEmpty()) {
            form.put("scope", String.join(" ", scopes));
        }
        Headers headers = Headers.of("Accept", "application/json", "Content-Type", "application/x-www-form-urlencoded");
        if (grant.clientSecret != null && !grant.secretInBody) {
            // RFC 6749, section 2.3.1, has both parts form-encoded first.
            String pair = Percent.STRICT.encode(grant.clientId) + ":" + Percent.STRICT.encode(grant.clientSecret);
            headers =
                    headers.plus("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        } else if (!grant.clientId.isEmpty()) {
            form.put("client_id", grant.clientId);
            if (grant.clientSecret != null) {
                form.put("client_secret", grant.clientSecret);
            }
        }
        form.putAll(grant.parameters);
        PreparedRequest request = WireRequest.of("POST", endpoint)
                .withHeaders(headers)
                .withBody(Payload.of(encode(form).getBytes(UTF_8)));
        SettingsBuilder direct = settings.toBuilder();
        // A redirect would hand the form, and the secrets in it, to whoever it names.
        direct.followRedirects = false;
        long askedAt = System.nanoTime();
        return new Answer(request, form, askedAt, sender.apply(request, direct.build()));
    }

    Answer refresh(URI endpoint, List<String> scopes, String refreshToken) {
        return post(endpoint, scopes, "grant_type", "refresh_token", "refresh_token", refreshToken);
    }

    static String encode(Map<String, String> form) {
        StringJoiner text = new StringJoiner("&");
        form.forEach((name, value) -> text.add(Percent.STRICT.encode(name) + "=" + Percent.STRICT.encode(value)));
        return text.toString();
    }

    /** What the server said to a form. */
    final class Answer {
        final int status;
        private final PreparedRequest request;
        private final Map<String, String> form;
        private final long askedAt;
        private final Map<String, String> fields;

        private Answer(PreparedRequest request, Map<String, String> form, long askedAt, RawResponse response) {
            this.request = request;
            this.form = form;
            this.askedAt = askedAt;
            this.status = response.status();
            this.fields = fields(response);
        }

        /** A field's text, which is empty if it is absent. */
        String get(String name) {
            return fields.getOrDefault(name, "");
        }

        /** A field that counts seconds, in nanoseconds. */
        long nanos(String name, long absent) {
            String seconds = get(name);
            return seconds.matches("[0-9]+(\\.[0-9]+)?")
                    ? Math.min((long) (Double.parseDouble(seconds) * 1e9), Settings.FOREVER_NANOS)
                    : absent;
        }

        /** Whether this is a success with such a field. */
        boolean has(String name) {
            return status / 100 == 2 && !get(name).isEmpty();
        }

        /** A field of a success; otherwise throws what the server says is wrong. */
        String require(String name) {
            if (has(name)) {
                return get(name);
            }
            // Only the two fields meant for people are quoted, since the rest may hold tokens.
            String why = Redaction.scrub((get("error") + " " + get("error_description")).trim(), request);
            why = Redaction.hide(why, grant.clientSecret);
            for (String secret : SECRET_FIELDS) {
                why = Redaction.hide(why, form.get(secret));
            }
            throw failure(request + " answered " + status
                    + (why.isEmpty()
                            ? " with no " + name
                            : ": " + why.substring(0, Math.min(why.length(), MAX_QUOTED))));
        }

        /** The access token. A new refresh token is kept first, since the old one is spent whatever else is amiss. */
        Token token() {
            if (grant.session != null && status / 100 == 2) {
                grant.session.keep(get("refresh_token"));
            }
            return new Token(grant, require("access_token"), askedAt, nanos("expires_in", Settings.FOREVER_NANOS));
        }
    }

    /** The strings and numbers of a JSON object; none if the body is anything else. */
    private static Map<String, String> fields(RawResponse response) {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = new JsonFactory()
                .createParser(ObjectReadContext.empty(), response.body().bytes())) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    JsonToken token = parser.nextToken();
                    if (token == JsonToken.VALUE_STRING || token.isNumeric()) {
                        fields.put(name, parser.getString());
                    }
                    parser.skipChildren();
                }
            }
            return fields;
        } catch (JacksonException e) {
            return Map.of();
        }
    }

    static TransportException failure(String message) {
        return new TransportException(Reason.TOKEN, message, null);
    }
}
