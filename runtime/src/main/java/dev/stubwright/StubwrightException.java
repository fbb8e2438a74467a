package dev.stubwright;

import org.jspecify.annotations.Nullable;

/** The base of every exception that a client throws. No message holds a credential. */
public abstract class StubwrightException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StubwrightException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
