package dev.stubwright.testing;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.api.ApiPaging;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.PagingWay;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Descriptor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a made-up reply say that it is the last page, since the same would be made up for every page after it. */
final class LastPages {
    private LastPages() {}

    static Object ended(Object made, Descriptor schema, ApiPaging paging) {
        Object page = made;
        long items = paging.items != null && JsonTrees.at(made, paging.items) instanceof JsonArray list
                ? list.items.size()
                : 0;
        page = with(page, schema, paging.way == PagingWay.LAST_ITEM ? null : paging.next, JsonNull.NULL);
        page = with(with(page, schema, paging.more, false), schema, paging.last, true);
        page = with(with(page, schema, paging.total, items), schema, paging.count, items);
        return with(page, schema, paging.pages, 1L);
    }

    private static Object with(Object tree, Descriptor schema, @Nullable String pointer, Object value) {
        return pointer == null || JsonTrees.at(tree, pointer) == null
                ? tree
                : with(tree, schema, JsonTrees.tokens(pointer), value);
    }

    private static Object with(Object tree, Descriptor schema, List<String> names, Object value) {
        if (names.isEmpty() || !(tree instanceof JsonObject object)) {
            return value;
        }
        String name = names.get(0);
        Descriptor member = schema.shape().member(name);
        Map<String, Object> members = new LinkedHashMap<>(object.members());
        Object changed = with(requireNonNull(members.get(name)), member, names.subList(1, names.size()), value);
        if (changed instanceof JsonNull && !schema.requiredNames().contains(name)) {
            members.remove(name);
        } else if (!(changed instanceof JsonNull) || member.nullable()) {
            members.put(name, changed);
        } else if (member.shape().isPlainString()) {
            members.put(name, "");
        }
        return JsonObject.untyped(members);
    }
}
