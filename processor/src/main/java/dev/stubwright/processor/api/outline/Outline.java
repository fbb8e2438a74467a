package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.load.Node;
import java.util.List;
import java.util.Map;

/**
 * The selected part of a description.
 *
 * @param servers empty if none is declared; a Swagger 2.0 URL starts with {@code //} if no scheme is
 * @param tags the declared tags, then those that only operations name; with a filter, only those in use
 * @param schemas the component schemas, in order
 * @param filtered whether only some operations were asked for, and so only the schemas that they reach
 * @param webhooks operations whose path is the webhook's name
 */
public record Outline(
        Node node,
        String title,
        String version,
        String description,
        List<ServerOutline> servers,
        List<TagOutline> tags,
        List<SecuritySchemeOutline> securitySchemes,
        Map<String, Node> schemas,
        boolean filtered,
        List<OperationOutline> operations,
        List<OperationOutline> webhooks) {

    /**
     * Reads the operations that have one of the tags or are named, by id or as {@code GET /path}; with neither, all.
     * After an error the result is incomplete but sound, so that later stages can report theirs in the same build.
     */
    public static Outline read(
            LoadedDescription description, List<String> tags, List<String> operations, Diagnostics diagnostics) {
        return new OutlineReader(description, diagnostics).read(tags, operations);
    }

    /** The operation that a link leads to; it is always among {@link #operations}. */
    public OperationOutline target(LinkOutline link) {
        return operations.get(link.targetIndex());
    }
}
