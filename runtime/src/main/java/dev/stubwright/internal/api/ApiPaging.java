package dev.stubwright.internal.api;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.PagingWay;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.schema.TableRow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How an operation pages. docs/paging.md says what each part means. A pointer is null where the reply has no such value. */
public final class ApiPaging {
    public final PagingWay way;

    /** The qualified name of the parameter that picks the page; {@code body} for the body, and null for none. */
    public final @Nullable String parameter;

    /** The members that lead to the value within that parameter or body. */
    public final List<String> within;

    /** The parameter that, when it is set, pages towards the start by the first item. */
    public final @Nullable String backward;

    /** The method by which a next URL is fetched, if it is not the operation's. */
    public final @Nullable String method;

    /** The number of the first page, or the offset of the first item, if the description tells it. */
    public final @Nullable Long first;

    public final @Nullable String items;
    public final @Nullable String next;
    public final @Nullable String more;
    public final @Nullable String last;
    public final @Nullable String total;
    public final @Nullable String count;
    public final @Nullable String pages;
    public final @Nullable String current;

    ApiPaging(TableRow row) {
        way = Objects.requireNonNullElse(PagingWay.named(row.text(Keys.BY, "")), PagingWay.LINK);
        parameter = (String) row.get(Keys.PARAMETER);
        within = row.texts(Keys.WITHIN);
        backward = (String) row.get(Keys.BACKWARD);
        method = (String) row.get(Keys.METHOD);
        first = Numeral.exactLong(row.get(Keys.FIRST));
        items = (String) row.get(Keys.ITEMS);
        next = (String) row.get(Keys.NEXT);
        more = (String) row.get(Keys.MORE);
        last = (String) row.get(Keys.LAST);
        total = (String) row.get(Keys.TOTAL);
        count = (String) row.get(Keys.COUNT);
        pages = (String) row.get(Keys.PAGES);
        current = (String) row.get(Keys.CURRENT);
    }
}
