package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where an operation stands: enough to select it and link to it without reading it. */
record Endpoint(String method, String path, Node pathNode, Node item, Node operation) {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");

    /**
     * The operations of path items, each of which stands under its path.
     *
     * @param needed whether all are wanted; if not, one that cannot be reached is left out with a warning
     */
    static List<Endpoint> under(List<Node> pathItems, boolean needed, Reading reading) {
        List<Endpoint> endpoints = new ArrayList<>();
        for (Node path : pathItems) {
            Node item = reach(path, needed, reading);
            if (item == null) {
                continue;
            }
            if (needed) {
                reading.models().checkPathItem(item);
            }
            for (Node member : item.children()) {
                boolean additional = member.key().equals("additionalOperations");
                if (!additional && !METHODS.contains(member.key())) {
                    continue;
                }
                for (Node written : additional ? reading.members(item, member.key()) : List.of(member)) {
                    Node operation = written.isNull() ? written : reach(written, needed, reading);
                    if (operation != null) {
                        String method =
                                additional ? written.key() : written.key().toUpperCase(Locale.ROOT);
                        add(new Endpoint(method, path.key(), path, item, operation), additional, endpoints, reading);
                    }
                }
            }
        }
        return endpoints;
    }

    private static void add(Endpoint endpoint, boolean additional, List<Endpoint> endpoints, Reading reading) {
        String fixedField = endpoint.method.toLowerCase(Locale.ROOT);
        if (additional && METHODS.contains(fixedField) && endpoint.item.has(fixedField)) {
            reading.report(
                    Rule.CONFLICTING_FIELDS,
                    endpoint.operation,
                    "The path item also has '" + fixedField + "'; this operation is left out.");
        } else {
            endpoints.add(endpoint);
        }
    }

    private static @Nullable Node reach(Node written, boolean needed, Reading reading) {
        LoadedDescription description = reading.description();
        return needed || description.followDocumentation(written) != null
                ? reading.object(description.merged(written))
                : null;
    }

    String id() {
        String id = operation.string("operationId", "");
        return id.isBlank() ? "" : id;
    }

    /** A lone tag without brackets is a slip with one meaning. */
    List<String> tags() {
        String lone = operation.string("tags");
        return (lone == null ? operation.strings("tags") : List.of(lone))
                .stream().filter(tag -> !tag.isBlank()).distinct().toList();
    }

    String signature() {
        return method + " " + path;
    }
}
