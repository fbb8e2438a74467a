package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one part is written.
 *
 * @param contentType as written, so perhaps a list or a range
 * @param serialization only if {@code style}, {@code explode} or {@code allowReserved} is given
 */
public record EncodingOutline(
        Node node,
        @Nullable String contentType,
        List<ParameterOutline> headers,
        @Nullable Serialization serialization,
        Encodings nested) {}
