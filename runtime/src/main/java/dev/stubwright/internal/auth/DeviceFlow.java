package dev.stubwright.internal.auth;

import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.url.Percent;
import dev.stubwright.internal.url.Urls;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The device authorization grant of RFC 8628. */
public final class DeviceFlow extends Login {
    private static final long SECOND = 1_000_000_000;

    public final String userCode;
    public final URI verificationUri;
    public final @Nullable URI completeUri;
    public final Instant expiresAt;

    private final List<String> poll =
            new ArrayList<>(List.of("grant_type", "urn:ietf:params:oauth:grant-type:device_code"));
    private long interval;

    /** Asks the server for the codes. */
    public DeviceFlow(LoginChoices choices) {
        super(choices, "deviceAuthorization", Keys.DEVICE_AUTHORIZATION_URL, "device_authorization_endpoint");
        List<String> fields = new ArrayList<>(List.of("client_id", grant.clientId));
        choices.parameters.forEach((name, value) -> Collections.addAll(fields, name, value));
        AuthorizationServer.Answer answer = server.post(start, scopes, fields.toArray(new String[0]));
        if (answer.get("error_description").contains("code_challenge")) {
            // No standard has PKCE in this flow, but Keycloak wants it wherever a client is set to use it.
            String verifier = random();
            Collections.addAll(fields, "code_challenge", challenge(verifier), "code_challenge_method", "S256");
            Collections.addAll(poll, "code_verifier", verifier);
            answer = server.post(start, scopes, fields.toArray(new String[0]));
        }
        Collections.addAll(poll, "device_code", answer.require("device_code"));
        userCode = answer.require("user_code");
        // Google keeps a draft's name for it.
        verificationUri =
                page(answer.require(answer.has("verification_url") ? "verification_url" : "verification_uri"));
        completeUri = answer.has("verification_uri_complete") ? page(answer.get("verification_uri_complete")) : null;
        expiresAt = Instant.now().plusNanos(answer.nanos("expires_in", 900 * SECOND));
        interval = Math.max(answer.nanos("interval", 5 * SECOND), SECOND / 10);
    }

    /** Programs hand this to the desktop to open, so it must be a web page. */
    private URI page(String url) {
        URI page = Urls.resolve(start, url);
        if (page == null) {
            throw AuthorizationServer.failure("The server's verification_uri is not an http or https URL");
        }
        return url.contains("#")
                ? URI.create(page + "#" + Percent.RESERVED_IN_QUERY.encode(url.substring(url.indexOf('#') + 1)))
                : page;
    }

    /** Asks, at the server's pace, until the person has decided or the code has expired. */
    public Grant await() {
        TransportException lastFailure = null;
        while (Instant.now().isBefore(expiresAt)) {
            pause();
            AuthorizationServer.Answer answer;
            try {
                answer = server.post(tokenEndpoint, List.of(), poll.toArray(new String[0]));
            } catch (TransportException e) {
                if (e.reason() == Reason.CANCELLED) {
                    throw e;
                }
                // A person who is halfway through should not start over for a moment without a network.
                lastFailure = e;
                interval *= 2;
                continue;
            }
            if (answer.get("error").equals("slow_down") || answer.status == 429 || answer.status >= 500) {
                interval += 5 * SECOND;
            } else if (!answer.get("error").equals("authorization_pending")) {
                return credential(answer);
            }
        }
        throw new TransportException(
                Reason.TOKEN, "The device code expired before the login was approved", lastFailure);
    }

    private void pause() {
        try {
            TimeUnit.NANOSECONDS.sleep(Math.min(
                    interval, Duration.between(Instant.now(), expiresAt).toNanos()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TransportException(Reason.CANCELLED, "The thread was interrupted during the login", e);
        }
    }
}
