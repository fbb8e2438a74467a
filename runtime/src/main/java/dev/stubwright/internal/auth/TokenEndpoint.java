package dev.stubwright.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.io.Workers;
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
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Fetches OAuth 2 tokens by RFC 6749, finding the endpoint by OpenID Connect discovery where need be. */
public final class TokenEndpoint {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_QUOTED = 200;

    /** Makes a call that has no credentials. */
    @FunctionalInterface
    public interface Sender {
        CompletableFuture<RawResponse> send(PreparedRequest request, Settings settings);
    }

    private final Sender sender;

    public TokenEndpoint(Sender sender) {
        this.sender = sender;
    }

    /** A fresh token, or the one fetch that all who need it share. That has its own deadline, as callers come and go. */
    CompletableFuture<Token> token(
            Grant grant, SecurityScheme scheme, List<String> needed, @Nullable String baseUrl, Settings call) {
        boolean refreshing = grant.refreshToken != null;
        String declared = (refreshing ? scheme.refreshUrl().or(scheme::tokenUrl) : scheme.tokenUrl()).orElse(null);
        String direct = grant.tokenUrl == null ? declared : grant.tokenUrl;
        String url = direct == null ? scheme.openIdConnectUrl().orElse(null) : direct;
        if (url == null) {
            throw new RequestException(
                    "The scheme " + scheme.name() + " has no token URL; set tokenUrl on the credential");
        }
        // A refresh token has its scopes already, and one fetch at a time keeps a rotating one from being spent twice.
        List<String> scopes = grant.scopes != null ? grant.scopes : refreshing ? List.of() : needed;
        List<Object> key = List.of(url, url.contains("://") ? "" : String.valueOf(baseUrl), Set.copyOf(scopes));
        CompletableFuture<Token> known = grant.tokens.get(key);
        if (isUsable(known)) {
            return requireNonNull(known);
        }
        URI uri = resolve(url, baseUrl, scheme);
        CompletableFuture<Token> mine = new CompletableFuture<>();
        CompletableFuture<Token> winner =
                requireNonNull(grant.tokens.compute(key, (k, old) -> isUsable(old) ? old : mine));
        if (winner == mine) {
            Settings settings = settings(call);
            CompletableFuture<Token> fetch = CompletableFuture.completedFuture(uri)
                    .thenCompose(at ->
                            direct == null ? discover(grant, at, settings) : CompletableFuture.completedFuture(at))
                    .thenCompose(at -> fetch(grant, at, scopes, settings));
            Workers.whenDone(fetch, (token, failure) -> {
                if (failure == null) {
                    mine.complete(requireNonNull(token));
                } else {
                    mine.completeExceptionally(new CompletionException(failure));
                }
            });
        }
        return winner;
    }

    private static boolean isUsable(@Nullable CompletableFuture<Token> token) {
        return token != null
                && (!token.isDone()
                        || (!token.isCompletedExceptionally() && token.join().isFresh()));
    }

    private static URI resolve(String url, @Nullable String baseUrl, SecurityScheme scheme) {
        URI resolved = Urls.resolve(URI.create(baseUrl == null ? "unknown:/" : baseUrl), url);
        if (resolved == null) {
            throw new RequestException("The token URL of the scheme " + scheme.name() + " is not an http or https URL");
        }
        return resolved;
    }

    private static Settings settings(Settings call) {
        SettingsBuilder settings = call.forOtherServer();
        settings.maxResponseBytes = MAX_BYTES;
        return settings.build();
    }

    private CompletableFuture<URI> discover(Grant grant, URI document, Settings settings) {
        URI known = grant.discovered.get(document);
        if (known != null) {
            return CompletableFuture.completedFuture(known);
        }
        PreparedRequest request = WireRequest.of("GET", document).withHeader("Accept", "application/json");
        return sender.send(request, settings).thenApply(response -> {
            String found = response.status() == 200 ? fields(response).get("token_endpoint") : null;
            URI endpoint = found == null ? null : Urls.resolve(document, found);
            if (endpoint == null || Urls.isDowngrade(document, endpoint)) {
                throw failure(request + " answered " + response.status() + " with no usable token_endpoint");
            }
            grant.discovered.put(document, endpoint);
            return endpoint;
        });
    }

    private CompletableFuture<Token> fetch(Grant grant, URI endpoint, List<String> scopes, Settings call) {
        SettingsBuilder settings = call.toBuilder();
        // A redirect would hand the form, and the secrets in it, to whoever it names.
        settings.followRedirects = false;
        PreparedRequest request = request(grant, endpoint, scopes);
        long askedAt = System.nanoTime();
        return sender.send(request, settings.build()).thenApply(response -> read(grant, request, response, askedAt));
    }

    private static PreparedRequest request(Grant grant, URI endpoint, List<String> scopes) {
        Map<String, String> form = new LinkedHashMap<>();
        String refreshToken = grant.refreshToken;
        form.put("grant_type", refreshToken == null ? "client_credentials" : "refresh_token");
        if (refreshToken != null) {
            form.put("refresh_token", refreshToken);
        }
        if (!scopes.isEmpty()) {
            form.put("scope", String.join(" ", scopes));
        }
        Headers headers = Headers.of("Accept", "application/json", "Content-Type", "application/x-www-form-urlencoded");
        if (grant.clientSecret == null || grant.secretInBody) {
            form.put("client_id", grant.clientId);
            if (grant.clientSecret != null) {
                form.put("client_secret", grant.clientSecret);
            }
        } else {
            // RFC 6749, section 2.3.1, has both parts form-encoded first.
            String pair = Percent.STRICT.encode(grant.clientId) + ":" + Percent.STRICT.encode(grant.clientSecret);
            headers =
                    headers.plus("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        }
        form.putAll(grant.parameters);
        StringJoiner body = new StringJoiner("&");
        form.forEach((name, value) -> body.add(Percent.STRICT.encode(name) + "=" + Percent.STRICT.encode(value)));
        return WireRequest.of("POST", endpoint)
                .withHeaders(headers)
                .withBody(Payload.of(body.toString().getBytes(UTF_8)));
    }

    private static Token read(Grant grant, PreparedRequest request, RawResponse response, long askedAt) {
        Map<String, String> fields = fields(response);
        String value = fields.getOrDefault("access_token", "");
        if (response.status() / 100 != 2 || value.isEmpty()) {
            // Only the two fields meant for people are quoted, since the rest may hold tokens.
            String why = (fields.getOrDefault("error", "") + " " + fields.getOrDefault("error_description", "")).trim();
            why = Redaction.hide(Redaction.hide(Redaction.scrub(why, request), grant.clientSecret), grant.refreshToken);
            throw failure(request + " answered " + response.status()
                    + (why.isEmpty()
                            ? " with no access_token"
                            : ": " + why.substring(0, Math.min(why.length(), MAX_QUOTED))));
        }
        String rotated = fields.getOrDefault("refresh_token", "");
        if (grant.refreshToken != null && !rotated.isEmpty() && !rotated.equals(grant.refreshToken)) {
            grant.refreshToken = rotated;
            if (grant.refreshListener != null) {
                grant.refreshListener.accept(rotated);
            }
        }
        String seconds = fields.getOrDefault("expires_in", "");
        long lifetime =
                seconds.matches("[0-9]+(\\.[0-9]+)?") ? (long) (Double.parseDouble(seconds) * 1e9) : Long.MAX_VALUE;
        return new Token(grant, value, askedAt, Math.min(lifetime, Settings.FOREVER_NANOS));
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

    private static TransportException failure(String message) {
        return new TransportException(Reason.TOKEN, message, null);
    }
}
