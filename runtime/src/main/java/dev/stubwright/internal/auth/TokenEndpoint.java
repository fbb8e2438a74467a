package dev.stubwright.internal.auth;

import static java.util.Objects.requireNonNull;

import dev.stubwright.RequestException;
import dev.stubwright.description.SecurityScheme;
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
        boolean refreshing = grant.session != null;
        String declared = (refreshing ? scheme.refreshUrl().or(scheme::tokenUrl) : scheme.tokenUrl()).orElse(null);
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
            AuthorizationServer server = new AuthorizationServer(sender, grant, call);
            Runnable fetch = () -> {
                try {
                    Token token =
                            fetch(server, grant, direct == null ? server.discover(uri, "token_endpoint") : uri, scopes);
                    Workers.POOL.execute(() -> mine.complete(token));
                } catch (RuntimeException | Error e) {
                    Workers.POOL.execute(() -> mine.completeExceptionally(new CompletionException(e)));
                }
            };
            sender.detach(fetch, refreshing ? TokenEndpoint::runToTheEnd : Workers.POOL);
        }
        return winner;
    }

    /** A JVM that ended between spending a refresh token and storing the next would have lost both. */
    private static void runToTheEnd(Runnable task) {
        Thread thread = new Thread(Workers.GROUP, task, "stubwright-token", 0, false);
        thread.setDaemon(false);
        thread.start();
    }

    private static Token fetch(AuthorizationServer server, Grant grant, URI endpoint, List<String> scopes) {
        Session session = grant.session;
        if (session == null) {
            return server.post(endpoint, scopes, "grant_type", "client_credentials")
                    .token();
        }
        synchronized (session) {
            return server.post(
                            endpoint,
                            scopes,
                            "grant_type",
                            "refresh_token",
                            "refresh_token",
                            requireNonNull(session.refreshToken))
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
