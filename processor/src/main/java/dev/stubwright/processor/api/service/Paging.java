package dev.stubwright.processor.api.service;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.PagingWay;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How an operation pages. docs/paging.md says what each part means.
 *
 * @param input where the next page is asked for, unless that is by URL alone
 * @param pointers into the reply, by their keys in a descriptor; {@code next} is into an item if the way is by the last
 * @param item the schema of the items, if the reply has one list of them
 */
public record Paging(
        PagingWay way,
        @Nullable Input input,
        Map<String, String> pointers,
        @Nullable SchemaNode item,
        @Nullable Long first,
        @Nullable String backward,
        @Nullable String method) {
    /**
     * A parameter, or a member within one or within the body.
     *
     * @param holder the parameter's qualified name, or {@code body}
     */
    public record Input(String holder, List<String> within, String name, SchemaNode schema) {}

    /** For Javadoc. */
    public String inWords() {
        String name = input == null ? "" : "`" + input.name + "`";
        String next = "`"
                + pointers.getOrDefault(Keys.NEXT, "").replaceFirst("^/", "").replace('/', '.') + "`";
        return switch (way) {
            case NONE -> "There is one page.";
            case LINK -> "Each page's `Link` header leads to the next.";
            case URL -> "Each page's " + next + " leads to the next.";
            case TOKEN -> "Each page's " + next + " is sent back as " + name + ".";
            case LAST_ITEM -> "The " + next + " of each page's last item is sent as " + name + ".";
            case PAGE -> "Each request raises " + name + " by one, up to the last page.";
            case OFFSET -> "Each request raises " + name + " by the number of items read, up to the last page.";
        };
    }
}
