package dev.stubwright;

import org.jspecify.annotations.Nullable;

/** A call got no complete response. Unless the {@link #reason} says otherwise, the server may have acted on it. */
public final class TransportException extends StubwrightException {
    private static final long serialVersionUID = 1L;

    /** What went wrong. */
    public enum Reason {
        /** No connection was made, so the last attempt sent nothing. */
        CONNECT,
        /** The connection broke, or the response was cut short or malformed. */
        IO,
        /** The call's deadline or its idle timeout passed. */
        TIMEOUT,
        /** The thread was interrupted, or the client was closed. */
        CANCELLED,
        /** The response, or an item of it, is larger than the limit. */
        TOO_LARGE,
        /** There were too many redirects, or one that is not safe to follow. */
        REDIRECT,
        /** No OAuth 2 token could be had. */
        TOKEN
    }

    private final Reason reason;

    /** Reports a failure to send or receive, with the reason {@link Reason#IO}. */
    public TransportException(String message, @Nullable Throwable cause) {
        this(Reason.IO, message, cause);
    }

    /** Reports a failure with its reason. */
    public TransportException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** What went wrong. */
    public Reason reason() {
        return reason;
    }
}
