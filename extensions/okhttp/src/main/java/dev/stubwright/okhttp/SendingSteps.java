package dev.stubwright.okhttp;

import static java.util.Objects.requireNonNull;

import dev.stubwright.http.Headers;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Connection;
import okhttp3.Interceptor;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;

/** The interceptors that hold OkHttp to a transport's contract: send once, and say when nothing was sent. */
final class SendingSteps {
    private static final String RETRY_AFTER = "Retry-After";
    private static final String HIDDEN_RETRY_AFTER = "Hidden-Retry-After";

    /** OkHttp tells of a bodiless status with a length only in words. If it changes them, a test fails. */
    private static final Pattern FRAMED = Pattern.compile("HTTP (20[45]) had non-zero Content-Length.*");

    /** A connection that has rested this long is checked before use, which takes a millisecond. */
    private static final long REST_NANOS = 100_000_000;

    private final Map<Connection, Long> lastUses = Collections.synchronizedMap(new WeakHashMap<>());

    /** How far one try at a call has come. */
    private static final class Progress {
        volatile boolean sending;
        volatile boolean connectionWasClosed;
    }

    /** Runs once for each call, before it has a connection. */
    Response aroundCall(Interceptor.Chain chain) throws IOException {
        while (true) {
            Progress progress = new Progress();
            Request request =
                    chain.request().newBuilder().tag(Progress.class, progress).build();
            try {
                return chain.proceed(request);
            } catch (IOException e) {
                Matcher framed = FRAMED.matcher(String.valueOf(e.getMessage()));
                if (framed.matches()) {
                    return new Response.Builder()
                            .request(request)
                            .protocol(Protocol.HTTP_1_1)
                            .code(Integer.parseInt(framed.group(1)))
                            .message("")
                            .body(ResponseBody.EMPTY)
                            .build();
                }
                if (!progress.connectionWasClosed) {
                    throw progress.sending && !wasRefused(e) ? e : unsent(e);
                }
            }
        }
    }

    /** Runs when the call has its connection. */
    Response onConnection(Interceptor.Chain chain) throws IOException {
        Progress progress = requireNonNull(chain.request().tag(Progress.class));
        Connection connection = requireNonNull(chain.connection());
        Long lastUse = lastUses.get(connection);
        if (lastUse != null && System.nanoTime() - lastUse > REST_NANOS && isClosed(connection)) {
            progress.connectionWasClosed = true;
            connection.socket().close();
            throw new IOException("the server had closed the connection");
        }
        progress.sending = true;
        Response response = chain.proceed(chain.request());
        if (connection.protocol() == Protocol.HTTP_1_1) {
            lastUses.put(connection, System.nanoTime());
        }
        // No setting stops OkHttp from repeating a request after a 503 with Retry-After: 0.
        String wait = response.header(RETRY_AFTER);
        return wait == null
                ? response
                : response.newBuilder()
                        .removeHeader(RETRY_AFTER)
                        .header(HIDDEN_RETRY_AFTER, wait)
                        .build();
    }

    /** OkHttp looks only after ten seconds, and counts on its retry, which is off; many servers hang up after five. */
    private static boolean isClosed(Connection connection) throws IOException {
        Socket socket = connection.socket();
        int timeout = socket.getSoTimeout();
        try {
            socket.setSoTimeout(1);
            // Nothing is due on an idle connection, so a byte is as bad as the end.
            socket.getInputStream().read();
            return true;
        } catch (SocketTimeoutException open) {
            socket.setSoTimeout(timeout);
            return false;
        } catch (IOException broken) {
            return true;
        }
    }

    /** Whether an HTTP/2 server has promised that it did nothing with the request (RFC 9113, section 8.7). */
    private static boolean wasRefused(IOException failure) {
        return String.valueOf(failure.getMessage()).endsWith("REFUSED_STREAM")
                || failure.getClass().getSimpleName().equals("ConnectionShutdownException");
    }

    private static IOException unsent(IOException failure) {
        if (failure instanceof ConnectException) {
            return failure;
        }
        String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        IOException unsent = new ConnectException(
                message.equals("Failed to authenticate with proxy")
                        ? "the proxy answered 407 when asked for a tunnel: it wants a password"
                        : message);
        unsent.initCause(failure);
        return unsent;
    }

    /** A response's headers as the server sent them. */
    static Headers headers(Response response) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < response.headers().size(); i++) {
            String name = response.headers().name(i);
            fields.add(name.equals(HIDDEN_RETRY_AFTER) ? RETRY_AFTER : name);
            fields.add(response.headers().value(i));
        }
        return Headers.of(fields.toArray(new String[0]));
    }
}
