package dev.stubwright.internal.io;

import java.net.ConnectException;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** A connection was refused for a reason that no retry mends, such as a wrong password for the proxy. */
public final class ConnectionRefusal extends ConnectException {
    private static final long serialVersionUID = 1L;

    /** Bounds each walk along causes, which can form a cycle. */
    private static final int MAX_CAUSES = 10;

    public ConnectionRefusal(String message) {
        super(message);
    }

    /** Whether a failure comes of such a refusal, of a certificate that is not trusted, or of a port that has no TLS. */
    public static boolean isLasting(Throwable failure) {
        for (Throwable link : chain(failure)) {
            if (link instanceof ConnectionRefusal
                    || link instanceof CertificateException
                    || link instanceof SSLPeerUnverifiedException
                    || isPlainPort(link)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the server's first bytes were not TLS, which the JDK says only in words. */
    public static boolean isPlainPort(Throwable failure) {
        return failure instanceof SSLException
                && String.valueOf(failure.getMessage()).contains("nrecognized SSL message");
    }

    /** A failure and its causes. */
    public static List<Throwable> chain(@Nullable Throwable first) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = first; link != null && chain.size() < MAX_CAUSES; link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }
}
