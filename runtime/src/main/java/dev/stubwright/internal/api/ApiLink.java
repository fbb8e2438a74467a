package dev.stubwright.internal.api;

import dev.stubwright.description.Server;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.schema.TableRow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Link Object.
 *
 * @param parameters constants or runtime expressions, by name or by {@code location.name}
 */
public record ApiLink(
        String operation,
        Map<String, Object> parameters,
        @Nullable Object body,
        List<Server> servers) {
    static Map<String, ApiLink> byName(TableRow rows) {
        Map<String, ApiLink> links = rows.cells.isEmpty() ? Map.of() : new LinkedHashMap<>();
        for (String name : rows.cells.keySet()) {
            TableRow row = rows.row(name);
            links.put(
                    name,
                    new ApiLink(
                            row.text(Keys.OPERATION, ""),
                            row.row(Keys.PARAMETERS).cells,
                            row.get(Keys.BODY),
                            ApiServer.listOf(row)));
        }
        return links;
    }
}
