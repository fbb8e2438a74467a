package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Rule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Fetches URLs that the user has allowed, and no others: each redirect is checked like the first request. */
final class RemoteFiles {
    private static final int MAX_REDIRECTS = 10;

    private final List<String> allowed;
    private final Duration timeout;

    RemoteFiles(List<String> allowed, Duration timeout) {
        this.allowed = List.copyOf(allowed);
        this.timeout = timeout;
    }

    /** The source has the address that the redirects ended at, which is the base of its references. */
    Source fetch(URI first, int maxBytes) throws IOException, LoadException {
        long deadline = System.nanoTime() + timeout.toNanos();
        URI uri = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            if (!allows(uri)) {
                String subject = redirects == 0 ? uri.toString() : first + " redirects to " + uri + ", which";
                throw new LoadException(
                        Rule.REMOTE_REFERENCE, null, subject + " is remote, and allowRemote does not cover it.");
            }
            HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
            try {
                connection.setInstanceFollowRedirects(false);
                connection.setConnectTimeout(millisUntil(deadline));
                connection.setReadTimeout(millisUntil(deadline));
                connection.setRequestProperty("Accept", "application/json, application/yaml, */*;q=0.5");
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    return new Source(uri, body(connection, maxBytes, deadline));
                }
                String location = status / 100 == 3 ? connection.getHeaderField("Location") : null;
                URI next = location == null ? null : Uris.resolve(uri, location.replaceFirst("#.*", ""));
                if (next == null) {
                    throw Fetcher.unreadable(uri, "the server answered " + status);
                }
                uri = next;
            } catch (SocketTimeoutException e) {
                throw Fetcher.unreadable(uri, "it did not arrive within " + timeout.toSeconds() + " seconds");
            } finally {
                connection.disconnect();
            }
        }
        throw Fetcher.unreadable(first, "it redirects more than " + MAX_REDIRECTS + " times");
    }

    private static byte[] body(HttpURLConnection connection, int maxBytes, long deadline) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[16_384];
        try (InputStream in = connection.getInputStream()) {
            for (int read = in.read(buffer); read >= 0 && body.size() <= maxBytes; read = in.read(buffer)) {
                body.write(buffer, 0, read);
                connection.setReadTimeout(millisUntil(deadline));
            }
        }
        if (body.size() <= maxBytes && body.size() < connection.getContentLengthLong()) {
            throw new IOException("the answer was cut short");
        }
        return body.toByteArray();
    }

    private static int millisUntil(long deadline) throws SocketTimeoutException {
        long millis = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
        if (millis <= 0) {
            throw new SocketTimeoutException();
        }
        return (int) millis;
    }

    /** Compares by parts: as text, {@code https://example.com} is also a prefix of {@code https://example.com.test}. */
    boolean allows(URI uri) {
        if (!Uris.isRemote(uri) || uri.getHost() == null || climbs(uri)) {
            return false;
        }
        for (String text : allowed) {
            if (text.equalsIgnoreCase(uri.getScheme() + "://")) {
                return true;
            }
            URI prefix = Uris.resolve(uri, text);
            if (prefix != null
                    && text.regionMatches(
                            true, 0, uri.getScheme() + "://", 0, uri.getScheme().length() + 3)
                    && uri.getHost().equalsIgnoreCase(prefix.getHost())
                    && port(uri) == port(prefix)
                    && pathAndQuery(uri).startsWith(pathAndQuery(prefix))) {
                return true;
            }
        }
        return false;
    }

    /** An encoded {@code ..} survives normalisation, and a server may still honour it. */
    private static boolean climbs(URI uri) {
        return (uri.getPath().replace('\\', '/') + "/").contains("/../");
    }

    private static int port(URI uri) {
        return uri.getPort() >= 0 ? uri.getPort() : "https".equalsIgnoreCase(uri.getScheme()) ? 443 : 80;
    }

    private static String pathAndQuery(URI uri) {
        return (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
                + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
    }
}
