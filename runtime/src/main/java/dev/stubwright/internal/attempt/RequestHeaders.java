package dev.stubwright.internal.attempt;

import dev.stubwright.RequestException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.wire.WireRequest;

/** The headers that every request gets, those that it may not have, and the check on the rest. */
final class RequestHeaders {
    private static final String[] TRANSPORTS_OWN = {"Content-Length", "Host", "Transfer-Encoding"};

    private RequestHeaders() {}

    static WireRequest complete(WireRequest request, String userAgent) {
        Headers headers = request.headers();
        for (String name : TRANSPORTS_OWN) {
            headers = headers.without(name);
        }
        if (!headers.contains("User-Agent")) {
            headers = headers.plus("User-Agent", userAgent);
        }
        // A range of a compressed body cannot be decompressed, and HEAD is often asked for the true length.
        if (!headers.contains("Accept-Encoding")
                && !headers.contains("Range")
                && !request.method().equals("HEAD")) {
            headers = headers.plus("Accept-Encoding", "gzip");
        }
        return request.withHeaders(headers);
    }

    /** Refuses what could split or forge a request. No message quotes a value. */
    static void check(PreparedRequest request) {
        if (!isToken(request.method())) {
            throw new RequestException("\"" + request.method() + "\" is not an HTTP method");
        }
        Headers headers = request.headers();
        for (int i = 0; i < headers.size(); i++) {
            String name = headers.name(i);
            if (!isToken(name)) {
                throw new RequestException("\"" + name + "\" cannot be the name of a header");
            }
            String value = headers.value(i);
            for (int at = 0; at < value.length(); at++) {
                char c = value.charAt(at);
                if ((c < ' ' && c != '\t') || c > '~') {
                    throw new RequestException("The header " + name
                            + " may hold only printable ASCII and tabs, but has "
                            + (c > 0x7f ? "a character outside ASCII" : "a control character") + " at index " + at);
                }
            }
            if (value.strip().length() < value.length()) {
                throw new RequestException("The header " + name + " would lose the white space at its ends");
            }
        }
    }

    private static boolean isToken(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean alphanumeric = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
            if (!alphanumeric && "-_.!#$%&'*+^`|~".indexOf(c) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
