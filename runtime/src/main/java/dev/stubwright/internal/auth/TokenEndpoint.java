package dev.stubwright.internal.auth;

import static java.util.Objects.requireNonNull;

import dev.stubwright.RequestException;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.internal.api.ApiSecurityScheme;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.io.Workers;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.url.Urls;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Gets the OAuth 2 token that a call needs: one that its credential has, or else by a fetch that all callers share. */
public final class TokenEndpoint {
    private final Sender sender;

    public TokenEndpoint(Sender sender) {
        this.sender = sender;
    }

    /** A fresh token, or the fetch for one. That has its own deadline, as callers and their clients come and go. */
    CompletableFuture<Token> token(
            Grant grant, SecurityScheme scheme, List<String> needed, @Nullable String baseUrl, Settings call) {
        boolean byPassword = !grant.login.isEmpty();
        boolean refreshing = grant.session != null && !byPassword;
        String declared = (refreshing ? scheme.refreshUrl().or(scheme::tokenUrl) : scheme.tokenUrl()).orElse(null);
        if (byPassword) {
            declared = ApiSecurityScheme.flowUrl(scheme, "password", Keys.TOKEN_URL)
                    .orElse(declared);
        }
        String direct = grant.tokenUrl == null ? declared : grant.tokenUrl;
        String url = direct == null ? scheme.openIdConnectUrl().orElse(null) : direct;
        if (url == null) {
            throw new RequestException(
                    "The scheme " + scheme.name() + " has no token URL; set tokenUrl on the credential");
        }
        // A refresh token has its scopes already.
        List<String> scopes = grant.scopes != null ? grant.scopes : refreshing ? List.of() : needed;
        List<Object> key =
                List.of(url.contains("://") ? url : resolve(url, baseUrl).toString(), Set.copyOf(scopes));
        CompletableFuture<Token> known = grant.tokens.get(key);
        if (isUsable(known)) {
            return requireNonNull(known);
        }
        URI uri = resolve(url, baseUrl);
        CompletableFuture<Token> mine = new CompletableFuture<>();
        CompletableFuture<Token> winner =
                requireNonNull(grant.tokens.compute(key, (k, old) -> isUsable(old) ? old : mine));
        if (winner == mine) {
            AuthorizationServer server = new AuthorizationServer(sender::send, grant, call);
            Runnable fetch = () -> {
                try {
                    URI endpoint = direct == null ? server.discover(uri, "token_endpoint") : uri;
                    Token token;
                    if (grant.session == null) {
                        token = server.post(endpoint, scopes, "grant_type", "client_credentials")
                                .token();
                    } else if (byPassword) {
                        String refreshUrl = ApiSecurityScheme.flowUrl(scheme, "password", Keys.REFRESH_URL)
                                .orElse(null);
                        URI refreshAt =
                                refreshUrl == null || grant.tokenUrl != null ? endpoint : resolve(refreshUrl, baseUrl);
                        token = logIn(server, grant, endpoint, refreshAt, scopes);
                    } else {
                        token = refresh(server, grant, endpoint, scopes, known == null);
                    }
                    Workers.POOL.execute(() -> mine.complete(token));
                } catch (RuntimeException | Error e) {
                    Workers.POOL.execute(() -> mine.completeExceptionally(new CompletionException(e)));
                }
            };
            sender.detach(fetch, grant.session == null ? Workers.POOL : TokenEndpoint::runToTheEnd);
        }
        return winner;
    }

    /** A JVM that ended between spending a refresh token and storing the next would have lost both. */
    private static void runToTheEnd(Runnable task) {
        Thread thread = new Thread(Workers.GROUP, task, "stubwright-token", 0, false);
        thread.setDaemon(false);
        thread.start();
    }

    private static Token refresh(
            AuthorizationServer server, Grant grant, URI endpoint, List<String> scopes, boolean isFirstUse) {
        Session session = requireNonNull(grant.session);
        synchronized (session) {
            Token first = session.first;
            String refreshToken = session.refreshToken;
            if (first != null && first.isFresh() && isFirstUse && (scopes.isEmpty() || refreshToken == null)) {
                return first.heldBy(grant);
            }
            if (refreshToken == null) {
                throw AuthorizationServer.failure(
                        "the login has run out, and the server gave no refresh token; log in again");
            }
            return server.refresh(endpoint, scopes, refreshToken).token();
        }
    }

    private static Token logIn(
            AuthorizationServer server, Grant grant, URI endpoint, URI refreshAt, List<String> scopes) {
        Session session = requireNonNull(grant.session);
        // A refresh token cannot widen its scopes, and is no use at another server.
        List<Object> purpose = List.of(endpoint, Set.copyOf(scopes), grant.parameters);
        synchronized (session) {
            String refreshToken = session.refreshToken;
            if (refreshToken != null && purpose.equals(session.purpose)) {
                AuthorizationServer.Answer answer = server.refresh(refreshAt, List.of(), refreshToken);
                if (answer.has("access_token")) {
                    return answer.token();
                }
            }
            session.refreshToken = null;
            session.purpose = purpose;
            return server.post(
                            endpoint,
                            scopes,
                            "grant_type",
                            "password",
                            "username",
                            grant.login.get(0),
                            "password",
                            grant.login.get(1))
                    .token();
        }
    }

    private static boolean isUsable(@Nullable CompletableFuture<Token> token) {
        return token != null
                && (!token.isDone()
                        || (!token.isCompletedExceptionally() && token.join().isFresh()));
    }

    static URI resolve(String url, @Nullable String baseUrl) {
        URI resolved = Urls.resolve(URI.create(baseUrl == null ? "unknown:/" : baseUrl), url);
        if (resolved == null) {
            throw new RequestException("The authorization server's URL is not an http or https URL");
        }
        return resolved;
    }
}
