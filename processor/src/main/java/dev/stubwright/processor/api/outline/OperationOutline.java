package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An operation, with all that it inherits from its path and the root.
 *
 * @param id empty if it has none
 * @param method as it is sent
 * @param path as written; for a callback its URL expression, for a webhook its name
 * @param servers its own or its path's; empty where the top-level ones hold
 * @param security alternatives, each of declared schemes' names with scopes; an empty alternative allows none
 * @param open whether {@code security: []} applies to it
 * @param parameters the path's, then its own; an override has the place of what it overrides
 */
public record OperationOutline(
        Node node,
        String id,
        String method,
        String path,
        List<String> tags,
        String summary,
        String description,
        boolean deprecated,
        @Nullable String javaName,
        List<ServerOutline> servers,
        List<Map<String, List<String>>> security,
        boolean open,
        List<ParameterOutline> parameters,
        @Nullable BodyOutline body,
        List<ResponseOutline> responses,
        Map<String, List<OperationOutline>> callbacks) {}
