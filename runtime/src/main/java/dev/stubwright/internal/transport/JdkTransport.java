package dev.stubwright.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.io.Buffering;
import dev.stubwright.internal.io.BufferingTransport;
import dev.stubwright.internal.io.ConnectionRefusal;
import dev.stubwright.internal.io.Workers;
import dev.stubwright.internal.url.Urls;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Makes exchanges on one of the JDK's {@code HttpClient}s. */
public final class JdkTransport implements BufferingTransport {
    /** Refused by the JDK, which manages the connection itself. */
    private static final String[] RESTRICTED = {"Connection", "Content-Length", "Expect", "Host", "Upgrade"};

    /** A body up to this size is read at once, on the caller's thread. */
    private static final int SMALL = 64 << 10;

    // The JDK tells of these two only in words. If it changes them, a test fails and callers get the reason IO.
    private static final String FRAMED_204 = "unexpected content length header with 204 response";
    private static final String NO_TUNNEL = "Tunnel failed, got: ";

    private final HttpClient client;

    /**
     * The JDK never closes a connection whose response has a malformed head, unless the exchange is cancelled, and only
     * its asynchronous call can be. That call changes threads twice more, so blocking calls use it only once this is set.
     */
    private volatile boolean metMalformedHead;

    JdkTransport(HttpClient client) {
        this.client = client;
    }

    /** A transport on the user's client. */
    public static JdkTransport of(HttpClient client) {
        if (client.followRedirects() != HttpClient.Redirect.NEVER) {
            throw new IllegalArgumentException("The HttpClient must not follow redirects, since it would carry API keys"
                    + " to other origins; leave it at Redirect.NEVER, and they are followed safely");
        }
        return new JdkTransport(client);
    }

    @Override
    public boolean dropsAuthorization() {
        return client.authenticator().isPresent() && Integer.getInteger("java.specification.version", 0) < 24;
    }

    @Override
    public RawResponse send(PreparedRequest request, @Nullable Buffering buffering)
            throws IOException, InterruptedException {
        return send(request, new Receiver(buffering, null), client.version());
    }

    RawResponse send(PreparedRequest request, Receiver receiver, HttpClient.Version version)
            throws IOException, InterruptedException {
        return metMalformedHead
                ? Workers.await(sendAsync(request, receiver, version))
                : sendHere(request, receiver, version);
    }

    private RawResponse sendHere(PreparedRequest request, Receiver receiver, HttpClient.Version version)
            throws IOException, InterruptedException {
        HttpRequest converted = convert(request, version);
        HttpResponse<RawResponse> response;
        try {
            response = client.send(converted, receiver);
        } catch (InterruptedException e) {
            receiver.cancel();
            throw e;
        } catch (IOException | RuntimeException e) {
            receiver.cancel();
            if (isMalformedHead(e.getCause())) {
                metMalformedHead = true;
            }
            return recover(request, e);
        }
        return unwrap(request, response, receiver);
    }

    @Override
    public CompletableFuture<RawResponse> sendAsync(PreparedRequest request, @Nullable Buffering buffering) {
        return sendAsync(request, new Receiver(buffering, null), client.version());
    }

    CompletableFuture<RawResponse> sendAsync(PreparedRequest request, Receiver receiver, HttpClient.Version version) {
        if (CommonPool.hasIdleThread()) {
            return start(request, receiver, version);
        }
        CompletableFuture<RawResponse> result = new CompletableFuture<>();
        Workers.whenDone(
                CommonPool.isMoving(),
                (moving, unused) -> Workers.POOL.execute(() -> {
                    if (!result.isDone()) {
                        CompletableFuture<RawResponse> sending = Boolean.TRUE.equals(moving)
                                ? start(request, receiver, version)
                                : Workers.sendBlocking(same -> sendHere(same, receiver, version), request);
                        Workers.whenDone(sending, (response, failure) -> Workers.complete(result, response, failure));
                        Workers.whenDone(result, (response, failure) -> sending.cancel(true));
                    }
                }));
        return result;
    }

    private CompletableFuture<RawResponse> start(
            PreparedRequest request, Receiver receiver, HttpClient.Version version) {
        CompletableFuture<HttpResponse<RawResponse>> exchange;
        try {
            exchange = client.sendAsync(convert(request, version), receiver);
        } catch (IOException | RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
        CompletableFuture<RawResponse> result = new CompletableFuture<>();
        // From the head on, the receiver has the outcome. The caller's code must not run on the connection's own task.
        Workers.whenDone(
                receiver.response,
                (response, failure) -> Workers.POOL.execute(
                        () -> Workers.complete(result, response, failure == null ? null : checked(failure))));
        Workers.whenDone(exchange, (response, failure) -> {
            if (isMalformedHead(failure)) {
                // The future itself is done, but one derived from it still reaches the exchange.
                exchange.newIncompleteFuture().cancel(true);
            }
            if (!receiver.response.isDone()) {
                try {
                    receiver.response.complete(
                            response == null
                                    ? recover(request, requireNonNull(failure))
                                    : unwrap(request, response, receiver));
                } catch (IOException e) {
                    receiver.response.completeExceptionally(e);
                }
                receiver.cancel();
            }
        });
        Workers.whenDone(result, (response, failure) -> {
            if (failure != null) {
                exchange.cancel(true);
                receiver.cancel();
            }
        });
        return result;
    }

    private static boolean isMalformedHead(@Nullable Throwable failure) {
        return failure instanceof ProtocolException || failure instanceof NumberFormatException;
    }

    /** The JDK gives a proxy's 407 to a tunnel as a response that never had a body. */
    private RawResponse unwrap(PreparedRequest request, HttpResponse<RawResponse> response, Receiver receiver)
            throws IOException {
        RawResponse raw = response.body();
        if (raw == null) {
            receiver.cancel();
            throw noTunnel(request, Integer.toString(response.statusCode()));
        }
        return raw;
    }

    /** The response that the JDK took for a failure; or else throws the failure, by the contract of a transport. */
    private RawResponse recover(PreparedRequest request, Throwable failure) throws IOException {
        String message = String.valueOf(failure.getMessage());
        if (message.equals(FRAMED_204)) {
            return RawResponse.of(204);
        }
        if (message.startsWith(NO_TUNNEL)) {
            throw noTunnel(request, message.substring(NO_TUNNEL.length()));
        }
        if (failure instanceof HttpConnectTimeoutException) {
            throw (IOException) new ConnectException("the connect timeout passed").initCause(failure);
        }
        if (dropsAuthorization()
                && request.headers().contains("Authorization")
                && (message.contains("401") || message.contains("credentials"))) {
            throw new IOException(message + ". " + DROPPED_AUTHORIZATION, failure);
        }
        throw checked(failure);
    }

    /** The JDK reports some malformed responses with an unchecked exception. */
    private static IOException checked(Throwable failure) {
        return failure instanceof IOException checked ? checked : new IOException(failure.getMessage(), failure);
    }

    private ConnectException noTunnel(PreparedRequest request, String status) {
        String message = "the proxy answered " + status + " when asked for a tunnel";
        if (status.equals("407")) {
            boolean hasPassword = client.authenticator().isPresent() || proxyAuthorization(request) != null;
            message += !hasPassword
                    ? ": it wants a password"
                    : ProxyRules.tunnelsTakeBasic()
                            ? ": it did not accept the password"
                            : ": the JDK sends it no Basic password unless Java is started with -D"
                                    + ProxyRules.TUNNEL_PROPERTY + "=";
        }
        return status.equals("407") || status.equals("403")
                ? new ConnectionRefusal(message)
                : new ConnectException(message);
    }

    private @Nullable String proxyAuthorization(PreparedRequest request) {
        return request.headers()
                .firstValue("Proxy-Authorization")
                .orElse(ProxyRules.authorization(client.proxy().orElse(null), request.uri()));
    }

    static void requireWebUrl(PreparedRequest request) {
        URI uri = request.uri();
        if (uri.getHost() == null || !(Urls.isHttps(uri) || "http".equalsIgnoreCase(uri.getScheme()))) {
            // The JDK's own refusal quotes the whole URL, keys included.
            throw new RequestException(
                    "Cannot send " + request + ": expected an http or https URL with a valid host name");
        }
    }

    private HttpRequest convert(PreparedRequest request, HttpClient.Version version) throws IOException {
        requireWebUrl(request);
        // Over plain http the JDK would ask to upgrade to HTTP/2, which many servers and proxies mishandle.
        HttpRequest.Builder builder = HttpRequest.newBuilder(request.uri())
                .version(Urls.isHttps(request.uri()) ? version : HttpClient.Version.HTTP_1_1);
        Headers headers = request.headers();
        for (String name : RESTRICTED) {
            headers = headers.without(name);
        }
        String login = proxyAuthorization(request);
        if (login != null) {
            headers = headers.with("Proxy-Authorization", login);
        }
        HttpRequest.BodyPublisher body = publisher(request.body().orElse(null));
        try {
            for (int i = 0; i < headers.size(); i++) {
                builder.header(headers.name(i), headers.value(i));
            }
            return builder.method(request.method(), body).build();
        } catch (IllegalArgumentException e) {
            throw new RequestException("Cannot send " + request + ": the JDK refuses its method or one of its headers");
        }
    }

    private static HttpRequest.BodyPublisher publisher(@Nullable Payload body) throws IOException {
        if (body == null) {
            return HttpRequest.BodyPublishers.noBody();
        }
        long length = body.length().orElse(-1);
        if (body.isReplayable() && length >= 0 && length <= SMALL) {
            byte[] bytes = body.bytes();
            if (bytes.length != length) {
                throw BodyPump.wrongLength(length);
            }
            return HttpRequest.BodyPublishers.ofByteArray(bytes);
        }
        return new BodyPump(body);
    }
}
