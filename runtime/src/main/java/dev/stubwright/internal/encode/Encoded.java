package dev.stubwright.internal.encode;

import dev.stubwright.internal.wire.WireRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request without its credentials, and the trees that went into it, which runtime expressions refer to.
 *
 * @param parameters by position; null where nothing was sent
 */
public record Encoded(
        WireRequest request,
        List<@Nullable Object> parameters,
        @Nullable Object body) {}
