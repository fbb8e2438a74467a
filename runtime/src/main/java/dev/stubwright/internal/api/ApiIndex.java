package dev.stubwright.internal.api;

import dev.stubwright.description.Tag;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.schema.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a description has, by name. Each value is the key of a table, but for an operation's, which lacks its prefix. */
final class ApiIndex {
    private record ApiTag(String name, Optional<String> description) implements Tag {}

    final List<Tag> tags = new ArrayList<>();

    /** By method and path. */
    final Map<String, String> operations;

    final List<String> webhooks;
    final Map<String, String> schemas;

    ApiIndex(TableRow row) {
        for (Object cell : row.list(Keys.TAGS)) {
            TableRow tag = TableRow.of(cell);
            tags.add(new ApiTag(tag.text(Keys.NAME, ""), tag.text(Keys.DESCRIPTION)));
        }
        operations = row.row(Keys.OPERATIONS).textByName();
        webhooks = row.texts(Keys.WEBHOOKS);
        schemas = row.row(Keys.SCHEMAS).textByName();
    }
}
