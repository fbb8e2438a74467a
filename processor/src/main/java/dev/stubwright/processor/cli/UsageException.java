package dev.stubwright.processor.cli;

/** The command line is wrong, whatever the description says. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
