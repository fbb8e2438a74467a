package dev.stubwright.internal.io;

import dev.stubwright.http.Headers;
import java.util.Optional;

/** Lets the JDK transport collect a body as it arrives, so that no thread has to wait for its pieces. */
public interface Buffering {
    /** Whether this response is handed over before its body is in. */
    boolean isStreamed(int status, Headers headers);

    /** The most bytes to collect. */
    int limit();

    /** Names what to run, without blocking, just before the call ends for lack of time. */
    void whenTimedOut(Runnable task);

    /** Reports the bytes collected so far, and the total or -1. */
    void progress(long received, long total);

    /** The length that the headers state, or -1. */
    static long contentLength(Headers headers) {
        Optional<String> stated = headers.firstValue("Content-Length");
        if (stated.isEmpty() || headers.contains("Transfer-Encoding")) {
            return -1;
        }
        try {
            return Math.max(-1, Long.parseLong(stated.get().trim()));
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
