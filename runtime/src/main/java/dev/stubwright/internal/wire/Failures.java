package dev.stubwright.internal.wire;

import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.description.Operation;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.io.ConnectionRefusal;
import dev.stubwright.internal.io.ResponseTooLarge;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Words and classifies the failures of a call. */
public final class Failures {

    private Failures() {}

    /** A failure that names the operation and the request. A cause that quotes a secret is left out. */
    public static TransportException of(
            Reason reason, PreparedRequest request, String what, @Nullable Throwable cause) {
        Throwable safeCause = cause;
        for (Throwable link : ConnectionRefusal.chain(cause)) {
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
        String detail = thrown.getMessage() == null ? thrown.getClass().getSimpleName() : thrown.getMessage();
        // These two are known by name, since a client with another transport must not need their module.
        String type = thrown.getClass().getName();
        boolean unconnected = thrown instanceof ConnectException
                || thrown instanceof UnknownHostException
                || thrown instanceof SSLHandshakeException
                || type.equals("java.net.http.HttpConnectTimeoutException");
        for (Throwable link : ConnectionRefusal.chain(thrown)) {
            if (link instanceof ResponseTooLarge) {
                return of(Reason.TOO_LARGE, request, String.valueOf(link.getMessage()), null);
            }
            if (ConnectionRefusal.isPlainPort(link)) {
                unconnected = true;
                detail = "the server did not answer in TLS; the port may speak plain http";
            } else if (link instanceof UnresolvedAddressException) {
                detail = "the host name is unknown";
            } else if (link instanceof CertPathBuilderException) {
                detail = "the server's certificate is from no trusted authority; see trustCertificates";
            } else if (link instanceof CertificateException) {
                detail = "the server's certificate was refused: " + link.getMessage();
            }
        }
        if (unconnected) {
            return of(Reason.CONNECT, request, "could not connect (" + detail + ")", thrown);
        }
        return of(
                type.equals("java.net.http.HttpTimeoutException") ? Reason.TIMEOUT : Reason.IO,
                request,
                detail,
                thrown);
    }
}
