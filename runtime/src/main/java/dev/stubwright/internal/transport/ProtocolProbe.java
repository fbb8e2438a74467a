package dev.stubwright.internal.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.stubwright.internal.io.ConnectionSettings;
import dev.stubwright.internal.url.Urls;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.URI;
import java.security.GeneralSecurityException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** Asks a server, by a TLS handshake that carries no request, whether it speaks HTTP/1.1. */
final class ProtocolProbe {
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final int MAX_HEAD = 1 << 16;

    private ProtocolProbe() {}

    /**
     * Whether the server refuses a handshake that offers only HTTP/1.1, with the alert of RFC 7301, section 3.2.
     *
     * @throws IOException if the handshake fails in any other way, which shows nothing
     */
    static boolean refusesHttp1(URI uri, ConnectionSettings settings) throws IOException, GeneralSecurityException {
        SSLContext context = settings.sslContext == null ? SSLContext.getDefault() : settings.sslContext;
        ProxySelector selector = settings.proxy == null ? ProxySelector.getDefault() : settings.proxy;
        Proxy proxy = selector == null ? Proxy.NO_PROXY : selector.select(uri).get(0);
        String host = uri.getHost();
        int port = Urls.port(uri);
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            if (proxy.type() == Proxy.Type.HTTP && proxy.address() instanceof InetSocketAddress via) {
                socket.connect(new InetSocketAddress(via.getHostString(), via.getPort()), TIMEOUT_MILLIS);
                tunnel(
                        socket,
                        host + ":" + port,
                        ProxyRules.tunnelsTakeBasic() ? ProxyRules.authorization(selector, uri) : null);
            } else {
                socket.connect(new InetSocketAddress(host, port), TIMEOUT_MILLIS);
            }
            try (SSLSocket tls = (SSLSocket) context.getSocketFactory().createSocket(socket, host, port, true)) {
                SSLParameters parameters = tls.getSSLParameters();
                parameters.setApplicationProtocols(new String[] {"http/1.1"});
                parameters.setEndpointIdentificationAlgorithm("HTTPS");
                tls.setSSLParameters(parameters);
                tls.startHandshake();
                return false;
            }
        } catch (SSLException e) {
            if (String.valueOf(e.getMessage()).contains("no_application_protocol")) {
                return true;
            }
            throw e;
        }
    }

    private static void tunnel(Socket socket, String target, @Nullable String authorization) throws IOException {
        String login = authorization == null ? "" : "Proxy-Authorization: " + authorization + "\r\n";
        socket.getOutputStream()
                .write(("CONNECT " + target + " HTTP/1.1\r\nHost: " + target + "\r\n" + login + "\r\n")
                        .getBytes(ISO_8859_1));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            int next = socket.getInputStream().read();
            if (next < 0 || head.length() > MAX_HEAD) {
                throw new IOException("the proxy's answer has no end");
            }
            head.append((char) next);
        }
        if (!head.toString().startsWith(" 200", "HTTP/1.1".length())) {
            throw new IOException("the proxy opened no tunnel");
        }
    }
}
