package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.links.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads links and finds their targets. */
final class LinkReader {
    private final Reading reading;
    private final ServerReader servers;
    private final List<Endpoint> selected;
    private final List<Endpoint> all;

    LinkReader(Reading reading, ServerReader servers, List<Endpoint> selected, List<Endpoint> all) {
        this.reading = reading;
        this.servers = servers;
        this.selected = selected;
        this.all = all;
    }

    /** A response's links, less those to operations that the user has filtered out. */
    List<LinkOutline> under(Node response) {
        List<LinkOutline> links = new ArrayList<>();
        for (Node written : reading.members(response, "links")) {
            Node node = reading.object(written);
            if (node == null) {
                continue;
            }
            Link model = reading.models().link(node);
            int target = target(node, model);
            if (target >= 0) {
                links.add(new LinkOutline(
                        node,
                        written.key(),
                        reading.describe(written, model.getDescription()),
                        target,
                        Reading.byKey(reading.members(node, "parameters")),
                        node.get("requestBody"),
                        servers.server(node.get("server"))));
            }
        }
        return List.copyOf(links);
    }

    private int target(Node link, Link model) {
        String id = model.getOperationId();
        Node reference = link.get("operationRef");
        Node operation = id == null && reference != null
                ? reading.description().followQuietly(reading.description().resolveQuietly(reference))
                : null;
        Predicate<Endpoint> wanted = endpoint -> id != null
                ? endpoint.id().equals(id)
                : endpoint.operation().origin().equals(operation);
        for (int i = 0; i < selected.size(); i++) {
            if (wanted.test(selected.get(i))) {
                return i;
            }
        }
        if (id == null && reference == null) {
            reading.report(
                    Rule.MISSING_FIELD, link, "The link has neither 'operationId' nor 'operationRef'; it is left out.");
        } else if (all.stream().noneMatch(wanted)) {
            String hint = id == null
                    ? ""
                    : Spelling.hint(id, all.stream().map(Endpoint::id).toList());
            reading.report(
                    Rule.UNKNOWN_LINK_TARGET,
                    id == null ? reference : link.get("operationId"),
                    "The link's target '" + (id == null ? model.getOperationRef() : id)
                            + "' is no operation of this description; the link is left out." + hint);
        }
        return -1;
    }
}
