package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.internal.api.ApiPaging;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.PagingWay;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.url.Urls;
import java.net.URI;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and fetches the page after each page of one listing. It never loops, nor ends where a reply shows more. */
final class PageTurner {
    private static final String ADVICE =
            " Give pages a function that makes the next request, or state the way in the description with x-stubwright-paging.";

    private final Exchange first;
    private final ApiPaging paging;

    /** The URLs and tokens that have been sent. */
    private final Set<Object> sent = new HashSet<>();

    private boolean linked;
    private long seen;
    private long fetched;

    PageTurner(Exchange first) {
        this.first = first;
        this.paging = first.operation.paging;
        sent.add(first.encoded.request().uri());
        Object token = position(first);
        if (token != null) {
            sent.add(Scalars.text(token));
        }
    }

    /** Null after the last page. */
    @Nullable
    Reply after(Reply reply) {
        // As it was sent, a URL may have a key in its query, or be where a redirect led.
        sent.add(reply.request().uri());
        Map<String, String> links = LinkHeaders.byRelation(reply.raw.headers());
        String link = links.get("next");
        linked |= link != null || !Collections.disjoint(links.keySet(), List.of("first", "prev", "previous", "last"));
        if (linked) {
            return link == null ? null : follow(reply, link, null);
        }
        Object tree = reply.treeIfAny();
        Boolean more = more(tree);
        if (paging.way == PagingWay.NONE || Boolean.FALSE.equals(more)) {
            return null;
        }
        if (paging.way == PagingWay.PAGE || paging.way == PagingWay.OFFSET) {
            return counted(reply, tree, more != null);
        }
        boolean backward = paging.backward != null && first.sent(paging.backward) != null;
        List<Object> items = items(tree);
        Object holder = paging.way != PagingWay.LAST_ITEM
                ? tree
                : items.isEmpty() ? null : items.get(backward ? 0 : items.size() - 1);
        Object next = at(holder, paging.next);
        if (next == null || isEnd(next)) {
            // With a known way on, a total says nothing: it counts the earlier pages too.
            String mark = more != null ? flag() : paging.way == PagingWay.LINK ? MorePages.markIn(tree) : null;
            if (mark != null) {
                throw noWayOn(reply, mark);
            }
            return null;
        }
        String text = Scalars.text(next);
        if (paging.way == PagingWay.URL && (paging.parameter == null || text.matches("(?is)https?://.*|.*\\?.*"))) {
            // Anything else is a token that would be taken for a path.
            if (!text.contains("/") && !text.contains("?")) {
                throw noWayOn(reply, requireNonNull(paging.next));
            }
            return follow(reply, text, paging.method);
        }
        if (!sent.add(text)) {
            return repeated(reply, "gives a cursor that has been sent already");
        }
        return ask(backward ? paging.backward : paging.parameter, next);
    }

    /** Null if the reply does not say. */
    private @Nullable Boolean more(@Nullable Object tree) {
        Object more = at(tree, paging.more);
        Object said = more != null && !(more instanceof JsonNull) ? more : at(tree, paging.last);
        String text = String.valueOf(said);
        if (!text.equals("true") && !text.equals("false")) {
            return null;
        }
        return text.equals("true") == text.equals(String.valueOf(more));
    }

    /** The pointer of the flag that has said that there is more. */
    private String flag() {
        return requireNonNull(paging.more != null ? paging.more : paging.last);
    }

    private static boolean isEnd(Object next) {
        return next instanceof JsonNull
                || next.equals("")
                || next.equals(false)
                || (next instanceof Long number && number <= 0)
                || (next instanceof JsonObject key && key.members().isEmpty());
    }

    private @Nullable Reply follow(Reply reply, String reference, @Nullable String method) {
        URI target = Urls.resolve(reply.request().uri(), reference);
        if (target == null || !Urls.sameOrigin(first.encoded.request().uri(), target)) {
            throw new DataException(
                    reply.headline() + " links its next page to another origin, which is not followed", "");
        }
        return sent.add(target)
                ? first.to(target, method).reply()
                : repeated(reply, "links its next page to one that has been fetched");
    }

    /** Some servers say that they are through by an empty page with the same cursor. */
    private @Nullable Reply repeated(Reply reply, String what) {
        Object tree = reply.treeIfAny();
        Object items = paging.items != null ? at(tree, paging.items) : tree;
        boolean empty = items instanceof JsonArray list ? list.items.isEmpty() : paging.items != null;
        if (!empty) {
            throw new DataException(reply.headline() + " " + what, "");
        }
        return null;
    }

    private @Nullable Reply counted(Reply reply, @Nullable Object tree, boolean saysMore) {
        List<Object> items = items(tree);
        Long asked = number(position(reply.exchange));
        Long told = number(at(tree, paging.current));
        long base = Objects.requireNonNullElse(paging.first, 0L);
        boolean byPage = paging.way == PagingWay.PAGE;
        long here = asked != null ? asked : paging.first == null && byPage && told != null ? told : base;
        if (fetched++ == 0 && asked != null) {
            // The pages before a caller's start. If the first's number is not known, the fewer they may be.
            fetched += byPage ? Math.max(0, asked - Objects.requireNonNullElse(paging.first, 1L)) : 0;
            seen = byPage ? (fetched - 1) * items.size() : asked - base;
        }
        seen += items.size();
        if (items.isEmpty() && saysMore && !byPage) {
            throw noWayOn(reply, flag());
        }
        if (!saysMore && (items.isEmpty() || isThrough(tree, items.size()))) {
            return null;
        }
        long following = here + (byPage ? 1 : items.size());
        Reply next = ask(paging.parameter, following);
        if (asked == null && byPage && paging.first == null && repeats(next, items)) {
            // The pages were counted from one.
            next = ask(paging.parameter, following + 1);
        }
        if (repeats(next, items)) {
            throw new DataException(
                    next.headline() + " has the same items as the page before, so the server ignores "
                            + paging.parameter + "." + ADVICE,
                    "");
        }
        return next.isSuccess() && items(next.treeIfAny()).isEmpty() && !Boolean.TRUE.equals(more(next.treeIfAny()))
                ? null
                : next;
    }

    private boolean isThrough(@Nullable Object tree, int size) {
        Long pages = paging.way == PagingWay.PAGE ? number(at(tree, paging.pages)) : null;
        Long total = number(at(tree, paging.total));
        Long count = number(at(tree, paging.count));
        // A "count" may be that of the page, and is a total for sure only if it is not.
        total = total != null || count == null || count == size ? total : count;
        return pages != null ? fetched >= pages : total != null && total >= 0 && seen >= total;
    }

    private boolean repeats(Reply next, List<Object> items) {
        boolean telling = next.isSuccess() && items.stream().allMatch(JsonTrees::isContainer);
        return telling
                && JsonTrees.key(JsonArray.untyped(items))
                        .equals(JsonTrees.key(JsonArray.untyped(items(next.treeIfAny()))));
    }

    private Reply ask(@Nullable String parameter, Object value) {
        String name = requireNonNull(parameter);
        return first.with(first.arguments.with(name, paging.within, first.sent(name), value))
                .reply();
    }

    /** The token, page or offset that an exchange sends. */
    private @Nullable Object position(Exchange exchange) {
        Object value = paging.parameter == null ? null : exchange.sent(paging.parameter);
        for (String name : paging.within) {
            value = value instanceof JsonObject object ? object.get(name) : null;
        }
        return value;
    }

    private List<Object> items(@Nullable Object tree) {
        return at(tree, paging.items) instanceof JsonArray list ? list.items : List.of();
    }

    private static @Nullable Object at(@Nullable Object tree, @Nullable String pointer) {
        return pointer == null ? null : JsonTrees.at(tree, pointer);
    }

    private static @Nullable Long number(@Nullable Object value) {
        return Numeral.exactLong(value instanceof String text ? Numeral.parse(text) : value);
    }

    private static DataException noWayOn(Reply reply, String mark) {
        return new DataException(
                reply.headline() + " says at " + mark + " that there is more, but no way to the next page is known."
                        + ADVICE,
                mark);
    }
}
