package dev.stubwright.internal.io;

import java.io.IOException;

/** A body that was being buffered passed the limit. */
public final class ResponseTooLarge extends IOException {
    private static final long serialVersionUID = 1L;

    /** Reports the limit, and how to raise it. */
    public ResponseTooLarge(int limit) {
        super("the response is larger than the limit of " + limit + " bytes; see maxResponseBytes");
    }
}
