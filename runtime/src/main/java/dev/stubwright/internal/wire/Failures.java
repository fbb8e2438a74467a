package dev.stubwright.internal.wire;

import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.Operation;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.io.ResponseTooLarge;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Words and classifies the failures of a call. */
public final class Failures {
    /** Bounds each walk along causes, which can form a cycle. */
    private static final int MAX_CAUSES = 10;

    private Failures() {}

    /** A failure that names the operation and the request. A cause that quotes a secret is left out. */
    public static TransportException of(
            Reason reason, PreparedRequest request, String what, @Nullable Throwable cause) {
        Throwable safeCause = cause;
        for (Throwable link : chain(cause)) {
            String text = link.toString();
            if (!Redaction.scrub(text, request).equals(text)) {
                safeCause = null;
            }
        }
        String id = request.operation()
                .flatMap(Operation::id)
                .map(name -> name + ": ")
                .orElse("");
        return new TransportException(reason, id + request + " failed: " + Redaction.scrub(what, request), safeCause);
    }

    /** The failure for what a transport, or a body's stream, threw. */
    public static TransportException of(PreparedRequest request, Throwable thrown) {
        String detail = thrown.getClass().getSimpleName();
        for (Throwable link : chain(thrown)) {
            if (link instanceof ResponseTooLarge) {
                return of(Reason.TOO_LARGE, request, String.valueOf(link.getMessage()), null);
            }
        }
        if (thrown.getMessage() != null) {
            detail = thrown.getMessage();
        }
        if (thrown instanceof ConnectException
                || thrown instanceof UnknownHostException
                || thrown instanceof HttpConnectTimeoutException
                || thrown instanceof SSLHandshakeException) {
            return of(Reason.CONNECT, request, "could not connect (" + detail + ")", thrown);
        }
        return of(thrown instanceof HttpTimeoutException ? Reason.TIMEOUT : Reason.IO, request, detail, thrown);
    }

    /** Whether the server's certificate was refused, which no retry mends. */
    public static boolean isUntrusted(Throwable thrown) {
        return chain(thrown).stream().anyMatch(CertificateException.class::isInstance);
    }

    private static List<Throwable> chain(@Nullable Throwable first) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = first; link != null && chain.size() < MAX_CAUSES; link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }
}
