package dev.stubwright.processor.api.outline;

import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.processor.api.outline.ServerOutline.Variable;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.servers.ServerVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads servers and their variables. */
final class ServerReader {
    private final Reading reading;

    ServerReader(Reading reading) {
        this.reading = reading;
    }

    List<ServerOutline> under(Node holder) {
        List<ServerOutline> servers = new ArrayList<>();
        for (Node written : reading.items(holder, "servers")) {
            ServerOutline server = server(written);
            if (server != null) {
                servers.add(server);
            }
        }
        return List.copyOf(servers);
    }

    @Nullable
    ServerOutline server(@Nullable Node written) {
        Node node = reading.object(written);
        Server model = node == null ? null : reading.models().server(node);
        if (node == null || model == null || model.getUrl() == null) {
            return null;
        }
        String url = model.getUrl().strip();
        Map<String, Variable> variables = new LinkedHashMap<>();
        for (Node member : reading.members(node, "variables")) {
            Node variable = reading.objectOrEmpty(member);
            if (variable != null) {
                variables.put(member.key(), variable(member.key(), variable));
            }
        }
        for (String name : UrlTemplate.variables(url)) {
            if (variables.putIfAbsent(name, new Variable(name, null, List.of(), "")) == null) {
                reading.report(
                        Rule.SERVER_VARIABLE,
                        node.get("url"),
                        "The server variable '" + name + "' is not declared, so it has no default.");
            }
        }
        return new ServerOutline(
                node,
                url,
                node.string("name", ""),
                Reading.orEmpty(model.getDescription()),
                List.copyOf(variables.values()));
    }

    private Variable variable(String name, Node node) {
        ServerVariable model = reading.models().serverVariable(node);
        List<String> allowed = new ArrayList<>(model.getEnum() == null ? List.of() : model.getEnum());
        String fallback = model.getDefault();
        if ("".equals(fallback) && !allowed.isEmpty() && !allowed.contains(fallback)) {
            // Tools write an empty default where there is none, since the standard asks for one.
            fallback = null;
        }
        if (fallback != null && !allowed.isEmpty() && !allowed.contains(fallback)) {
            reading.report(
                    Rule.SERVER_VARIABLE,
                    node.get("default"),
                    "The default '" + fallback + "' of the server variable '" + name + "' is not in its enum.");
            allowed.add(fallback);
        }
        return new Variable(name, fallback, List.copyOf(allowed), Reading.orEmpty(model.getDescription()));
    }
}
