package dev.stubwright.processor.api.outline;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the parts of a form or multipart value are written: by property, by position, and for all further items. */
public record Encodings(
        Map<String, EncodingOutline> byName,
        List<EncodingOutline> prefix,
        @Nullable EncodingOutline item) {
    public static final Encodings NONE = new Encodings(Map.of(), List.of(), null);

    public boolean isEmpty() {
        return byName.isEmpty() && prefix.isEmpty() && item == null;
    }
}
