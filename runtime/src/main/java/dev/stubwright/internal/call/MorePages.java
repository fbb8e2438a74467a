package dev.stubwright.internal.call;

import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.Place;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The marks by which a reply plainly says that it is not the last page, whatever is known of the way on. */
public final class MorePages {
    private static final Pattern FLAG =
            Pattern.compile("has(more|next)(pages?|results|items)?|more(data|results)?available|istruncated");
    private static final Pattern WAY_ON =
            Pattern.compile("(odata)?next(page)?(token|cursor|marker|link|url|uri)|nextpage|continuationtoken");
    private static final Pattern TOTAL = Pattern.compile("total(count|elements|items|results|records)");
    private static final int DEPTH = 2;

    private MorePages() {}

    /** The pointer of a mark, or null. A reply that holds no list is no page. */
    public static @Nullable String markIn(@Nullable Object reply) {
        int longest = longestList(reply, DEPTH);
        return longest < 0 ? null : markIn(reply, Place.ROOT, longest, DEPTH);
    }

    private static int longestList(@Nullable Object value, int depth) {
        int longest = value instanceof JsonArray list ? list.items.size() : -1;
        if (value instanceof JsonObject object && depth > 0) {
            for (Object member : object.members().values()) {
                longest = Math.max(longest, longestList(member, depth - 1));
            }
        }
        return longest;
    }

    private static @Nullable String markIn(@Nullable Object value, Place place, int items, int depth) {
        if (!(value instanceof JsonObject object) || depth == 0) {
            return null;
        }
        for (Map.Entry<String, Object> member : object.members().entrySet()) {
            Place at = place.child(member.getKey());
            String found = isMark(member.getKey(), member.getValue(), items)
                    ? at.pointer()
                    : markIn(member.getValue(), at, items, depth - 1);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static boolean isMark(String key, Object value, int items) {
        String name = key.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        if (value instanceof String text) {
            return (!text.isEmpty() && WAY_ON.matcher(name).matches())
                    || (name.equals("next") && text.matches("https?://.*"));
        }
        if (value instanceof Long number) {
            return (name.equals("totalpages") && number > 1)
                    || (TOTAL.matcher(name).matches() && number > items);
        }
        return value.equals(true) && FLAG.matcher(name).matches();
    }
}
