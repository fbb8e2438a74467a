package dev.stubwright;

import org.jspecify.annotations.Nullable;

/** Data cannot be read, or the value that was asked for does not have the type that its schema declares. */
public final class DataException extends StubwrightException {
    private static final long serialVersionUID = 1L;

    private final String pointer;

    /** Reports a fault at a JSON Pointer. */
    public DataException(String message, String pointer) {
        this(message, pointer, null);
    }

    /** Reports a fault at a JSON Pointer, caused by another failure. */
    public DataException(String message, String pointer, @Nullable Throwable cause) {
        super(message, cause);
        this.pointer = pointer;
    }

    /** The JSON Pointer of the value at fault, from the root of the body that it came in; empty for the root. */
    public String pointer() {
        return pointer;
    }
}
