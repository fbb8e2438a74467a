package dev.stubwright.internal.format;

/** What an operation's {@code send()} returns. */
public enum SendResult {
    BODY,
    OPTIONAL,
    VOID,
    RESPONSE
}
