package dev.stubwright;

/**
 * Stands between a schema's values and a type of your own; {@link JavaType} names it. The class is public and has a
 * public constructor with no arguments. One instance serves all threads, and is never given null.
 *
 * @param <W> the Java type that the schema would have had, such as {@code String} or a generated model
 * @param <J> the type that callers see
 */
public interface Converter<W, J> {
    /** Called each time that a value is asked for. What it throws becomes the cause of a {@link DataException}. */
    J read(W value);

    /** Called when a value is set. What it throws becomes the cause of a {@link RequestException}. */
    W write(J value);
}
