package dev.stubwright;

/**
 * One way in which a value departs from its schema.
 *
 * @param pointer the JSON Pointer of the value at fault, from the value that was validated
 * @param message what was expected; it does not quote the value, which may be a secret
 */
public record Violation(String pointer, String message) {
    @Override
    public String toString() {
        return (pointer.isEmpty() ? "(root)" : pointer) + ": " + message;
    }
}
