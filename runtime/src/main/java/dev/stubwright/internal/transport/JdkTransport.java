package dev.stubwright.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.io.Buffering;
import dev.stubwright.internal.io.BufferingTransport;
import dev.stubwright.internal.io.Workers;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Sends requests with the JDK's {@code HttpClient}. */
public final class JdkTransport implements BufferingTransport {
    /** Refused by the JDK, which manages the connection itself. */
    private static final String[] RESTRICTED = {"Connection", "Content-Length", "Expect", "Host", "Upgrade"};

    /** A body up to this size is read at once, on the caller's thread. */
    private static final int SMALL = 64 << 10;

    private final @Nullable HttpClient given;
    private final OwnClients own = new OwnClients();

    /**
     * The JDK never closes a connection whose response has a malformed head, unless the exchange is cancelled, and only
     * its asynchronous call can be. That call changes threads twice more, so blocking calls use it only once this is set.
     */
    private volatile boolean metMalformedHead;

    private JdkTransport(@Nullable HttpClient given) {
        this.given = given;
    }

    /** A transport that makes its clients when it first needs them, and has to be closed. */
    public static JdkTransport owned() {
        return new JdkTransport(null);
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
    public RawResponse send(PreparedRequest request) throws IOException, InterruptedException {
        return send(request, null);
    }

    @Override
    public RawResponse send(PreparedRequest request, @Nullable Buffering buffering)
            throws IOException, InterruptedException {
        if (metMalformedHead) {
            return await(sendAsync(request, buffering));
        }
        HttpClient client = client(request, buffering);
        HttpRequest converted = convert(request, client);
        Receiver receiver = new Receiver(buffering);
        try {
            return client.send(converted, receiver).body();
        } catch (InterruptedException e) {
            receiver.cancel();
            throw e;
        } catch (IOException | RuntimeException e) {
            receiver.cancel();
            if (isMalformedHead(e.getCause())) {
                metMalformedHead = true;
            }
            // The JDK reports some malformed responses with an unchecked exception.
            throw e instanceof IOException checked ? checked : new IOException(e.getMessage(), e);
        }
    }

    private static boolean isMalformedHead(@Nullable Throwable failure) {
        return failure instanceof ProtocolException || failure instanceof NumberFormatException;
    }

    private static RawResponse await(CompletableFuture<RawResponse> response) throws IOException, InterruptedException {
        try {
            return response.get();
        } catch (InterruptedException e) {
            response.cancel(true);
            Workers.whenDone(response, (late, failure) -> {
                if (late != null) {
                    late.close();
                }
            });
            throw e;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw e.getCause() instanceof IOException checked ? checked : new IOException(e.getCause());
        }
    }

    @Override
    public CompletableFuture<RawResponse> sendAsync(PreparedRequest request) {
        return sendAsync(request, null);
    }

    @Override
    public CompletableFuture<RawResponse> sendAsync(PreparedRequest request, @Nullable Buffering buffering) {
        Receiver receiver = new Receiver(buffering);
        CompletableFuture<HttpResponse<RawResponse>> exchange;
        try {
            HttpClient client = client(request, buffering);
            exchange = client.sendAsync(convert(request, client), receiver);
        } catch (IOException | RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
        CompletableFuture<RawResponse> result = new CompletableFuture<>();
        Workers.whenDone(exchange, (response, failure) -> {
            if (response != null) {
                result.complete(response.body());
            } else {
                Throwable cause = requireNonNull(failure);
                if (isMalformedHead(cause)) {
                    // The future itself is done, but one derived from it still reaches the exchange.
                    exchange.newIncompleteFuture().cancel(true);
                }
                result.completeExceptionally(
                        cause instanceof RuntimeException ? new IOException(cause.getMessage(), cause) : cause);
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

    /** Closes the clients that this transport made, and no other. */
    public void close() {
        own.close();
    }

    private HttpClient client(PreparedRequest request, @Nullable Buffering buffering) throws IOException {
        URI uri = request.uri();
        if (uri.getHost() == null || !(isPlain(uri) || "https".equalsIgnoreCase(uri.getScheme()))) {
            // The JDK's own refusal quotes the whole URL, keys included.
            throw new RequestException(
                    "Cannot send " + request + ": expected an http or https URL with a valid host name");
        }
        return given == null ? own.get(isPlain(uri) && (buffering == null || !buffering.hasListener())) : given;
    }

    private static boolean isPlain(URI uri) {
        return "http".equalsIgnoreCase(uri.getScheme());
    }

    private static HttpRequest convert(PreparedRequest request, HttpClient client) throws IOException {
        HttpRequest.Builder builder = HttpRequest.newBuilder(request.uri());
        if (isPlain(request.uri())) {
            // Otherwise the JDK asks to upgrade to HTTP/2, which many servers and proxies mishandle.
            builder.version(HttpClient.Version.HTTP_1_1);
        }
        Headers headers = request.headers();
        for (String name : RESTRICTED) {
            headers = headers.without(name);
        }
        HttpRequest.BodyPublisher body = publisher(request.body().orElse(null));
        String method = request.method();
        // A client with an authenticator has good reason to send again.
        if ((method.equals("GET") || method.equals("HEAD"))
                && client.authenticator().isEmpty()) {
            body = new SentOnce(body);
        }
        try {
            for (int i = 0; i < headers.size(); i++) {
                builder.header(headers.name(i), headers.value(i));
            }
            return builder.method(method, body).build();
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
