package dev.stubwright.description;

import dev.stubwright.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A body in one media type. */
public interface Content {
    /** The media type or range, as declared. */
    String mediaType();

    /** The schema of the body; for a stream, of each item. */
    Schema<?> schema();

    /** Whether the body is a sequence of items: server-sent events, JSON Lines or a JSON sequence. */
    boolean isStream();

    /** The examples by name, as maps, lists and scalars. A lone {@code example} is named {@code default}. */
    Map<String, @Nullable Object> examples();
}
