package dev.stubwright.internal.api;

import dev.stubwright.description.Server;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.schema.TableRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A server. */
public record ApiServer(String url, Optional<String> description, Map<String, Server.Variable> variables)
        implements Server {
    private record Choice(Optional<String> defaultValue, List<String> enumValues) implements Server.Variable {}

    static List<Server> listOf(TableRow owner) {
        List<Server> servers = new ArrayList<>();
        for (Object cell : owner.list(Keys.SERVERS)) {
            TableRow server = TableRow.of(cell);
            TableRow declared = server.row(Keys.VARIABLES);
            Map<String, Server.Variable> variables = new LinkedHashMap<>();
            for (String name : declared.cells.keySet()) {
                TableRow variable = declared.row(name);
                variables.put(name, new Choice(variable.text(Keys.DEFAULT), variable.texts(Keys.ENUM)));
            }
            servers.add(new ApiServer(
                    server.text(Keys.URL, "/"), server.text(Keys.DESCRIPTION), Collections.unmodifiableMap(variables)));
        }
        return Collections.unmodifiableList(servers);
    }
}
