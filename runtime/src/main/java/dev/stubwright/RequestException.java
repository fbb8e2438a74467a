package dev.stubwright;

import org.jspecify.annotations.Nullable;

/** A request, or a value meant for one, was refused. Nothing was sent. */
public final class RequestException extends StubwrightException {
    private static final long serialVersionUID = 1L;

    /** Refuses with a message that names the value at fault. */
    public RequestException(String message) {
        super(message, null);
    }

    /** Refuses because of another failure. */
    public RequestException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
