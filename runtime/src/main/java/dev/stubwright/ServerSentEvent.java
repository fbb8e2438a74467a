package dev.stubwright;

import java.util.Optional;

/**
 * One event of a {@code text/event-stream}, as it came.
 *
 * @param name its {@code event} field, or {@code message} if it has none
 * @param id its own {@code id} field
 * @param data its {@code data} lines, joined by line feeds
 * @see ItemStream#events
 */
public record ServerSentEvent(String name, Optional<String> id, String data) {}
