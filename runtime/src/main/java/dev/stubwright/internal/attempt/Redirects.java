package dev.stubwright.internal.attempt;

import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.Parameter;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.url.Urls;
import dev.stubwright.internal.wire.Failures;
import dev.stubwright.internal.wire.SentCredential;
import dev.stubwright.internal.wire.WireRequest;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the request that a redirect asks for, by RFC 9110, section 15.4. */
final class Redirects {
    private static final int MAX = 10;

    /** Any header may hold a secret, so another origin gets only these, which say what is sent or wanted. */
    private static final Set<String> PORTABLE = Set.of(
            "accept",
            "accept-encoding",
            "accept-language",
            "content-encoding",
            "content-language",
            "content-type",
            "if-range",
            "last-event-id",
            "range",
            "user-agent");

    private Redirects() {}

    static boolean isRedirect(int status) {
        return status == 301 || status == 302 || status == 303 || status == 307 || status == 308;
    }

    /**
     * The next request; null if the redirect has no target, or needs a body that cannot be sent again.
     *
     * @param base the request before credentials and interceptors
     * @param sent the request that was redirected
     * @param count the number of redirects so far, this one included
     */
    static @Nullable WireRequest follow(
            WireRequest base, WireRequest sent, RawResponse response, Headers clientWide, int count) {
        String location = response.headers().firstValue("Location").orElse(null);
        int status = response.status();
        boolean toGet = status == 303
                ? !sent.method().equals("HEAD")
                : status <= 302 && sent.method().equals("POST");
        if (location == null || (!toGet && !(base.isReplayable() && sent.isReplayable()))) {
            return null;
        }
        if (count > MAX) {
            throw Failures.of(Reason.REDIRECT, sent, "more than " + MAX + " redirects", null);
        }
        URI target = Urls.resolve(sent.uri(), location);
        if (target == null) {
            throw Failures.of(Reason.REDIRECT, sent, "redirected to something that is not an http or https URL", null);
        }
        if (Urls.isDowngrade(sent.uri(), target)) {
            throw Failures.of(Reason.REDIRECT, sent, "redirected from https to http", null);
        }
        boolean foreign = !Urls.sameOrigin(sent.uri(), target);
        Headers kept = Headers.empty();
        for (int i = 0; i < base.headers().size(); i++) {
            String name = base.headers().name(i);
            String lower = name.toLowerCase(Locale.ROOT);
            boolean aboutBody = lower.startsWith("content-") || lower.equals("digest");
            if (!(toGet && aboutBody) && (!foreign || (PORTABLE.contains(lower) && !clientWide.contains(name)))) {
                kept = kept.plus(name, base.headers().value(i));
            }
        }
        WireRequest next = (toGet ? base.withMethod("GET").withBody(null) : base).withHeaders(kept);
        for (SentCredential placed : sent.credentials()) {
            if (placed.location == Parameter.Location.QUERY) {
                // A server that keeps the query puts our key into the target itself.
                target = Urls.withoutPair(target, placed.text);
                target = foreign ? target : Urls.withPair(target, placed.text);
            }
        }
        return foreign ? next.withUri(target).withCredentials(List.of()) : next.withUri(target);
    }
}
