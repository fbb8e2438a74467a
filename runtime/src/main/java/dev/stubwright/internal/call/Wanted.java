package dev.stubwright.internal.call;

/** What the caller of an exchange wants of its reply. */
public enum Wanted {
    /** The response, whatever its status. */
    RESPONSE,
    /** The success's body, so a 2xx that is not declared is read as the declared success. */
    RESULT,
    /** The success's body as it arrives, whatever is declared. */
    STREAM
}
