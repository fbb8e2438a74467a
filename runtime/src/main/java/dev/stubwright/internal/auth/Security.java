package dev.stubwright.internal.auth;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Credential;
import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.Parameter;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.encode.ServerUrl;
import dev.stubwright.internal.settings.AuthSettings;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.settings.WriteSettings;
import dev.stubwright.internal.url.Percent;
import dev.stubwright.internal.url.Urls;
import dev.stubwright.internal.wire.Failures;
import dev.stubwright.internal.wire.SentCredential;
import dev.stubwright.internal.wire.WireRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Picks the credentials for a request and puts them where their schemes say. */
public final class Security {
    private static final String AUTHORIZATION = "Authorization";

    private final Supplier<List<SecurityScheme>> schemes;
    private final TokenEndpoint endpoint;

    /** A scheme with its credential, and with its token if that has to be fetched. */
    public static final class Use {
        final SecurityScheme scheme;
        final Credential credential;
        final @Nullable CompletableFuture<Token> token;

        Use(SecurityScheme scheme, Credential credential, @Nullable CompletableFuture<Token> token) {
            this.scheme = scheme;
            this.credential = credential;
            this.token = token;
        }
    }

    public Security(Supplier<List<SecurityScheme>> schemes, TokenEndpoint endpoint) {
        this.schemes = schemes;
        this.endpoint = endpoint;
    }

    /** The first alternative that the credentials satisfy, and those with no scheme, with their tokens on their way. */
    public List<Use> choose(WireRequest request, Settings settings) {
        AuthSettings auth = settings.auth;
        if ((auth.credentials.isEmpty() && auth.undeclared.isEmpty())
                || request.operation().isEmpty()) {
            return List.of();
        }
        List<Use> uses = new ArrayList<>();
        for (Map<String, List<String>> alternative : request.operation().get().security()) {
            List<SecurityScheme> needed = satisfied(alternative, auth);
            for (SecurityScheme scheme : needed) {
                add(
                        uses,
                        scheme,
                        requireNonNull(auth.credentials.get(scheme.name())),
                        alternative.getOrDefault(scheme.name(), List.of()),
                        request,
                        settings);
            }
            if (!needed.isEmpty()) {
                break;
            }
        }
        if (!auth.undeclared.isEmpty() && takesUndeclared(request, settings.writing)) {
            for (Map.Entry<SecurityScheme, Credential> entry : auth.undeclared.values()) {
                SecurityScheme scheme = entry.getKey();
                if (uses.stream()
                        .noneMatch(use -> location(use.scheme) == location(scheme)
                                && name(use.scheme).equalsIgnoreCase(name(scheme)))) {
                    add(uses, scheme, entry.getValue(), List.of(), request, settings);
                }
            }
        }
        return uses;
    }

    private void add(
            List<Use> uses,
            SecurityScheme scheme,
            Credential credential,
            List<String> scopes,
            WireRequest request,
            Settings settings) {
        // A header that the caller gave wins, so its token need not be fetched.
        if (location(scheme) != Parameter.Location.HEADER || !request.headers().contains(name(scheme))) {
            uses.add(new Use(
                    scheme,
                    credential,
                    credential instanceof Grant grant
                            ? endpoint.token(grant, scheme, scopes, request.baseUrl(), settings)
                            : null));
        }
    }

    /** An operation or a link may have a server of its own, which nothing says is to be trusted with such a credential. */
    private static boolean takesUndeclared(WireRequest request, WriteSettings settings) {
        if (!(request.operation().orElse(null) instanceof ApiOperation operation) || operation.refusesCredentials) {
            return false;
        }
        Integer server = operation.servers.isEmpty() && settings.callServer != null
                ? settings.callServer
                : settings.clientServer;
        try {
            return Urls.sameOrigin(new URI(ServerUrl.ofClient(operation.api, server, settings)), request.uri());
        } catch (RequestException | URISyntaxException noBaseUrl) {
            return false;
        }
    }

    /** An alternative's schemes if each has a credential, else none. Mutual TLS is the transport's business. */
    private List<SecurityScheme> satisfied(Map<String, List<String>> alternative, AuthSettings settings) {
        List<SecurityScheme> needed = new ArrayList<>();
        for (String name : alternative.keySet()) {
            SecurityScheme scheme = scheme(name);
            if (scheme != null && scheme.type().equals("mutualTLS")) {
                continue;
            }
            if (scheme == null || !settings.credentials.containsKey(name)) {
                return List.of();
            }
            needed.add(scheme);
        }
        return needed;
    }

    private @Nullable SecurityScheme scheme(String name) {
        for (SecurityScheme scheme : schemes.get()) {
            if (scheme.name().equals(name)) {
                return scheme;
            }
        }
        return null;
    }

    /** A future for the tokens that are not in yet, or null. Cancelling it leaves the shared fetches alone. */
    public static @Nullable CompletableFuture<?> tokens(List<Use> uses) {
        CompletableFuture<?> all = null;
        for (Use use : uses) {
            if (use.token != null && !use.token.isDone()) {
                all = all == null ? CompletableFuture.allOf(use.token) : CompletableFuture.allOf(all, use.token);
            }
        }
        return all;
    }

    /** The request with these credentials, whose tokens must be in. */
    public static WireRequest apply(WireRequest request, List<Use> uses) {
        if (uses.isEmpty()) {
            return request.withCredentials(List.of());
        }
        WireRequest secured = request;
        List<SentCredential> all = new ArrayList<>();
        for (Use use : uses) {
            SentCredential placed = render(request, use);
            all.add(placed);
            if (placed.location == Parameter.Location.QUERY) {
                secured = secured.withUri(Urls.withPair(secured.uri(), placed.text));
            } else if (placed.location == Parameter.Location.COOKIE) {
                List<String> cookies = new ArrayList<>(secured.headers().allValues("Cookie"));
                if (!List.of(String.join("; ", cookies).split("; ", -1)).contains(placed.text)) {
                    cookies.add(placed.text);
                }
                secured = secured.withHeader("Cookie", String.join("; ", cookies));
            } else if (!secured.headers().contains(placed.name)) {
                secured = secured.withHeader(placed.name, placed.text);
            }
        }
        return secured.withCredentials(all);
    }

    private static SentCredential render(WireRequest request, Use use) {
        SecurityScheme scheme = use.scheme;
        Token token = use.token == null ? null : join(request, use.token);
        String secret = token == null ? ((Secret) use.credential).get() : token.value;
        if (secret == null) {
            throw new RequestException("The supplier of the credential for " + scheme.name() + " returned null");
        }
        String prefix = prefix(scheme);
        if (secret.isBlank() && !prefix.isEmpty()) {
            throw new RequestException("The credential for " + scheme.name() + " is empty");
        }
        if (use.credential instanceof Secret given && given.basic && !prefix.equals("Basic ")) {
            throw new RequestException(
                    "The scheme " + scheme.name() + " takes a key or token, not a user name and password");
        }
        String name = name(scheme);
        Parameter.Location location = location(scheme);
        String text = prefix.concat(secret);
        if (location == Parameter.Location.QUERY) {
            text = Percent.STRICT.encode(name) + "=" + Percent.STRICT.encode(secret);
        } else if (location == Parameter.Location.COOKIE) {
            if (secret.chars().anyMatch(c -> c == ';' || c < ' ' || c > '~')) {
                throw new RequestException("The cookie " + name + " of the scheme " + scheme.name()
                        + " may hold only printable ASCII other than a semicolon");
            }
            text = name + "=" + secret;
        }
        return new SentCredential(location, name, secret, text, token);
    }

    private static Token join(WireRequest request, CompletableFuture<Token> token) {
        try {
            return token.join();
        } catch (CompletionException e) {
            // Every waiting call gets an exception of its own, which names its own request.
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw Failures.of(Reason.TOKEN, request, "no OAuth 2 token: " + cause.getMessage(), cause);
        }
    }

    private static String prefix(SecurityScheme scheme) {
        if (isApiKey(scheme)) {
            return "";
        }
        String word = scheme.type().equals("http") ? scheme.scheme().orElse("bearer") : "bearer";
        return word.equalsIgnoreCase("bearer") ? "Bearer " : word.equalsIgnoreCase("basic") ? "Basic " : word + " ";
    }

    private static String name(SecurityScheme scheme) {
        return isApiKey(scheme) ? scheme.parameterName().orElse(scheme.name()) : AUTHORIZATION;
    }

    private static Parameter.Location location(SecurityScheme scheme) {
        return isApiKey(scheme) ? scheme.location().orElse(Parameter.Location.HEADER) : Parameter.Location.HEADER;
    }

    private static boolean isApiKey(SecurityScheme scheme) {
        return scheme.type().equals("apiKey");
    }

    /** Forgets the tokens that a 401 rejected. Returns the request to secure anew, or null if it had none. */
    public static @Nullable WireRequest withoutRejectedTokens(
            WireRequest base, WireRequest sent, AuthSettings settings) {
        WireRequest again = null;
        for (SentCredential placed : sent.credentials()) {
            boolean inHeader = sent.headers().allValues(placed.name).contains(placed.text);
            // A request prepared with other credentials must not be sent again as somebody else.
            if (placed.token != null && inHeader && settings.has(placed.token.source())) {
                placed.token.reject();
                WireRequest from = again == null ? base : again;
                again = from.withHeaders(from.headers().without(placed.name)).withCredentials(null);
            }
        }
        return again;
    }

    public static Optional<String> missing(WireRequest sent) {
        if (!sent.credentials().isEmpty() || sent.operation().isEmpty()) {
            return Optional.empty();
        }
        StringJoiner names = new StringJoiner(", or ");
        for (Map<String, List<String>> alternative : sent.operation().get().security()) {
            if (!alternative.isEmpty()) {
                names.add(String.join(" and ", alternative.keySet()));
            }
        }
        return names.length() == 0 ? Optional.empty() : Optional.of(names.toString());
    }
}
