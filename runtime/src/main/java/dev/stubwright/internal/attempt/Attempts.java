package dev.stubwright.internal.attempt;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.ProgressListener;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import dev.stubwright.internal.auth.Security;
import dev.stubwright.internal.body.Bodies;
import dev.stubwright.internal.body.OpenCalls;
import dev.stubwright.internal.body.Streaming;
import dev.stubwright.internal.body.Upload;
import dev.stubwright.internal.body.Watchdog;
import dev.stubwright.internal.io.BufferingTransport;
import dev.stubwright.internal.settings.AttemptSettings;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.internal.url.Urls;
import dev.stubwright.internal.wire.Failures;
import dev.stubwright.internal.wire.WireRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The course of one call: what each attempt sends, and what follows from its outcome. It never waits, so blocking and
 * asynchronous calls share it and cannot differ. One thread uses it at a time.
 */
public final class Attempts {
    /** In place of a delay: there is no further attempt. */
    static final long DONE = -1;

    private static final String IDEMPOTENCY_KEY = "Idempotency-Key";
    private static final String HIDDEN_ANSWER =
            ". The server stopped taking the body, so it may have refused it early, as with a 401 or 413; the JDK's client shows no answer until the whole body is sent";

    final Watchdog watchdog;
    final Transport transport;
    final Bodies bodies;
    final AttemptSettings settings;
    final Settings all;
    private final List<Interceptor> interceptors = new ArrayList<>();
    private final Security security;
    private final OpenCalls calls;

    private final PreparedRequest original;

    private final @Nullable Payload firstBody;

    /** What the next attempt starts from, before credentials and interceptors. */
    private WireRequest next;

    private WireRequest sent;
    private List<Security.Use> uses = List.of();
    private @Nullable Upload upload;
    private @Nullable String idempotencyKey;
    private @Nullable RawResponse response;
    private long sentAt;
    private int retries;
    private int redirects;
    private boolean renewed;
    private boolean leftOrigin;

    public Attempts(
            OpenCalls calls,
            Security security,
            Transport transport,
            PreparedRequest request,
            Settings all,
            @Nullable Streaming streamed) {
        this.calls = calls;

        this.original = request;
        this.security = security;
        this.all = all;
        this.settings = all.attempts;
        this.watchdog = new Watchdog(calls, all.transfer);
        this.transport = transport;
        this.bodies = new Bodies(all.transfer, streamed, watchdog);
        this.next = (WireRequest) request;
        this.sent = next;
        this.leftOrigin = request.hasLeftOrigin();
        for (Interceptor interceptor : settings.interceptors) {
            interceptors.add(requireNonNull(interceptor.forCall(), "An interceptor returned none for the call"));
        }
        this.firstBody = request.body().orElse(null);
    }

    void start() {

        watchdog.start();

        next = RequestHeaders.complete(next, settings.userAgent);
    }

    /** Where the next attempt goes. */
    String origin() {
        return Urls.origin(next.uri());
    }

    /** Picks the next attempt's credentials. Returns what to wait for before {@link #secured}, or null. */
    @Nullable
    CompletableFuture<?> authorize() {
        uses = next.isSecured() ? List.of() : security.choose(next, all);
        return Security.tokens(uses);
    }

    /** The next attempt's request with its credentials. */
    WireRequest secured() {
        checkNotEnded();
        WireRequest request = next.isSecured() ? next : Security.apply(next, uses);
        RequestHeaders.check(request);
        return request;
    }

    /** The request to give to the transport. */
    PreparedRequest begin() {
        sent = secured();
        if (!leftOrigin && !interceptors.isEmpty()) {
            intercept();
        }
        sentAt = System.nanoTime();
        upload = Upload.watch(sent, all.transfer.uploadProgress, watchdog);
        return upload == null ? sent : sent.withBody(upload.payload());
    }

    private void intercept() {
        PreparedRequest request = sent;
        for (Interceptor interceptor : interceptors) {
            request = requireNonNull(interceptor.onRequest(request), "An interceptor returned no request");
            // A key that changed with each attempt would let the server act on each.
            if (idempotencyKey != null) {
                request = request.withHeader(IDEMPOTENCY_KEY, idempotencyKey);
            }
        }
        sent = RequestHeaders.complete((WireRequest) request, settings.userAgent);
        idempotencyKey = sent.headers().firstValue(IDEMPOTENCY_KEY).orElse(null);
        RequestHeaders.check(sent);
    }

    /** Whether {@link #read} may block. */
    boolean mustWaitFor(RawResponse raw) {
        return !raw.body().isReplayable() && !bodies.isStreamed(raw.status(), raw.headers());
    }

    /** The response with its body decompressed, and either in memory or under the idle timeout. */
    RawResponse read(RawResponse raw) throws IOException {
        endUpload();
        return bodies.read(sent, requireNonNull(raw, "The transport returned no response"));
    }

    /** Takes an attempt's response. Returns the nanoseconds to wait before the next attempt, or {@link #DONE}. */
    long received(RawResponse read) {
        RawResponse current = read;
        response = current;
        for (int i = interceptors.size() - 1; i >= 0; i--) {
            RawResponse changed = interceptors.get(i).onResponse(sent, current, elapsed());
            current = requireNonNull(changed, "An interceptor returned no response")
                    .withRequest(sent);
            response = current;
        }
        long delay = current.status() < 300 ? DONE : delayAfter(current);
        if (delay != DONE) {
            response = null;
            Bodies.discard(current.body());
            Bodies.discard(read.body());
        }
        return delay;
    }

    private long delayAfter(RawResponse current) {
        int status = current.status();
        if (status == 401) {
            return renew() ? 0 : DONE;
        }
        if (settings.followRedirects && Redirects.isRedirect(status)) {
            return redirect(current) ? 0 : DONE;
        }
        return Retries.allowed(sent, status) ? retry(Retries.retryAfter(current.headers())) : DONE;
    }

    private boolean renew() {
        // A second rejection keeps its token: fetching one for every call would only hammer the token endpoint.
        WireRequest again = renewed ? null : Security.withoutRejectedTokens(next, sent, all.auth);
        if (again == null || !sent.isReplayable() || !next.isReplayable()) {
            return false;
        }
        renewed = true;
        next = again;
        return true;
    }

    private boolean redirect(RawResponse current) {
        WireRequest target = Redirects.follow(next, sent, current, settings.clientHeaders, ++redirects);
        if (target == null) {
            return false;
        }
        leftOrigin |= !Urls.sameOrigin(sent.uri(), target.uri());
        if (!target.method().equals(next.method())) {
            idempotencyKey = null;
        }
        next = leftOrigin ? target.leavingOrigin() : target;
        return true;
    }

    /**
     * Takes an attempt's failure. Returns the nanoseconds to wait before the next attempt.
     *
     * @throws TransportException if there is none
     */
    long failed(Throwable thrown) {
        boolean mayHideAnswer = upload != null && upload.isUnwanted() && transport instanceof BufferingTransport;
        endUpload();
        RuntimeException failure = watchdog.hasEnded() ? watchdog.failure(sent) : Failures.of(sent, thrown);
        if (!(failure instanceof TransportException transportFailure)) {
            throw failure;
        }
        Reason reason = transportFailure.reason();
        if (mayHideAnswer && (reason == Reason.IO || reason == Reason.TIMEOUT)) {
            transportFailure = new TransportException(reason, failure.getMessage() + HIDDEN_ANSWER, failure.getCause());
        }
        for (int i = interceptors.size() - 1; i >= 0; i--) {
            interceptors.get(i).onFailure(sent, transportFailure, elapsed());
        }
        long delay = !watchdog.hasEnded() && Retries.allowed(sent, transportFailure) ? retry(Retries.UNSTATED) : DONE;
        if (delay == DONE) {
            throw transportFailure;
        }
        return delay;
    }

    private long retry(long retryAfter) {
        if (retries >= settings.retries || !next.isReplayable() || !sent.isReplayable()) {
            return DONE;
        }
        long delay = retryAfter == Retries.UNSTATED ? Retries.backoff(settings, retries) : retryAfter;
        retries++;
        return watchdog.allows(delay) ? delay : DONE;
    }

    void checkNotEnded() {
        if (watchdog.hasEnded()) {
            throw watchdog.failure(sent);
        }
    }

    /** Ends a call that has its response. */
    RawResponse finish() {
        RawResponse last = requireNonNull(response);
        if (!bodies.handOver(last)) {
            watchdog.stop();
            discardRequestBody();
        } else if (settings.resumes > 0 && mayBeRepeated()) {
            return ResumingBody.around(
                    last,
                    idempotencyKey == null ? original : original.withHeader(IDEMPOTENCY_KEY, idempotencyKey),
                    this);
        }
        return last;
    }

    /** A redirect can turn a POST into a GET, and it is the POST that would be sent again. */
    private boolean mayBeRepeated() {
        boolean safe = Retries.isIdempotent(sent) && (redirects == 0 || Retries.isIdempotent(original));
        return safe && sent.isReplayable() && (firstBody == null || firstBody.isReplayable());
    }

    /** The attempts of another call like this one, for the rest of a body of which some bytes have come. */
    Attempts again(PreparedRequest request, long received) {
        SettingsBuilder once = all.toBuilder();
        once.resumes = 0;
        once.retries = 0;
        ProgressListener listener = once.downloadProgress;
        if (listener != null) {
            once.downloadProgress =
                    (done, total) -> listener.onProgress(received + done, total < 0 ? total : received + total);
        }
        return new Attempts(calls, security, transport, request, once.build(), (status, headers) -> true);
    }

    /** Ends a call that has failed. */
    void abandon() {
        watchdog.stop();
        bodies.discardLive();
        discardRequestBody();
    }

    private void discardRequestBody() {
        if (firstBody != null) {
            Bodies.discard(firstBody);
        }
    }

    private void endUpload() {
        if (upload != null) {
            watchdog.uploadEnded(upload);
            upload = null;
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - sentAt);
    }
}
