package dev.stubwright.processor.document.overlay;

/** A query that is malformed, or too costly to run. */
final class JsonPathException extends RuntimeException {
    private static final long serialVersionUID = 1;

    JsonPathException(String message) {
        super(message, null, false, false);
    }
}
