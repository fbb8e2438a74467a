package dev.stubwright.internal.format;

import org.jspecify.annotations.Nullable;

/** How the page after a page is asked for. */
public enum PagingWay {
    /** There is one page. */
    NONE("none"),
    /** By the {@code Link} header alone. */
    LINK("link"),
    /** By a URL in the reply. */
    URL("url"),
    /** By a value in the reply, which is sent back. */
    TOKEN("token"),
    /** By a value in the last item, such as its id. */
    LAST_ITEM("lastItem"),
    PAGE("page"),
    OFFSET("offset");

    /** As descriptors and the extension write it. */
    public final String spelling;

    PagingWay(String spelling) {
        this.spelling = spelling;
    }

    public static @Nullable PagingWay named(String spelling) {
        for (PagingWay way : values()) {
            if (way.spelling.equals(spelling)) {
                return way;
            }
        }
        return null;
    }
}
