package dev.stubwright.processor.api.service;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.PagingWay;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one table of the ways in which real descriptions page, from a survey of the APIs.guru directory. A name is
 * matched in lower case with only its letters, and a dot stands between an object and its member.
 */
final class PagingConventions {
    /**
     * A parameter and a reply's property that together mean a way of paging.
     *
     * @param needsFlag whether the property stands on the last page too, so that the reply must say if there is more
     */
    record Convention(
            PagingWay way,
            @Nullable Pattern parameter,
            @Nullable Pattern property,
            boolean needsFlag) {}

    /** The objects in which requests and replies keep what is about paging. */
    static final Pattern WRAPPER = Pattern.compile(
            "(response)?meta(data)?|pagination(details)?|paging|pageable|page(info|details|data)?|links?|cursors?|next|embedded|data|results?|response");

    /** A bare "token" is not among these, since it is as often a credential, as Slack's is. */
    private static final String TOKENS =
            "(next|page|nextpage|pagination|continuation|skip|start|after|from)(token|cursor|marker)|cursor|marker|continu(e|ation)|(page|search|starting|start)after";

    /** Names that may as well be filters, and so count only where there is no plainer one. */
    private static final String VAGUE_TOKENS = "after|next|from|start";

    private static final String NEXT_TOKENS =
            "next(page|continuation)?(token|cursor|marker)|endcursor|cursors?\\.(next|after)|next\\.after";
    private static final String PAGES = "page(number|no|num|nr|index)?|currentpage";
    private static final String OFFSETS = "(page)?offset|skip|start(index|at|position)?|from|first";

    /** The first that fits wins. */
    static final List<Convention> ALL = List.of(
            row(PagingWay.TOKEN, "(next)?pagetoken", "nextpagetoken"),
            row(PagingWay.TOKEN, "nexttoken", "next(forward)?token"),
            row(PagingWay.TOKEN, TOKENS, NEXT_TOKENS),
            row(PagingWay.TOKEN, "token", "next(page|continuation)?token"),
            row(PagingWay.TOKEN, VAGUE_TOKENS, NEXT_TOKENS),
            row(PagingWay.TOKEN, "continue", "metadata\\.continue"),
            row(PagingWay.TOKEN, "exclusivestart\\w+", "lastevaluated\\w+"),
            // With a parameter, a value that is no URL is sent back in it.
            row(PagingWay.URL, TOKENS, "next(page)?"),
            row(PagingWay.URL, VAGUE_TOKENS, "next(page)?"),
            row(PagingWay.URL, PAGES, "next(page)?"),
            row(PagingWay.URL, OFFSETS, "next"),
            row(
                    PagingWay.URL,
                    null,
                    "(odata)?next(page)?(link|url|uri|api)|next(page)?\\.(href|link|url)|links\\.next|next"),
            row(PagingWay.TOKEN, OFFSETS, "next(offset|start|index)"),
            row(PagingWay.TOKEN, "marker", "marker"),
            row(PagingWay.TOKEN, "cursor", "cursor"),
            row(PagingWay.TOKEN, "continuation(token)?", "continuation(token)?"),
            row(PagingWay.TOKEN, "paginationtoken", "paginationtoken"),
            row(PagingWay.TOKEN, "pagetoken", "pagetoken"),
            new Convention(
                    PagingWay.TOKEN, Pattern.compile("after(id)?|startingafter"), Pattern.compile("lastid"), true),
            new Convention(PagingWay.LAST_ITEM, Pattern.compile("after(id)?|start(ing)?after"), null, true),
            row(PagingWay.PAGE, PAGES, null),
            row(PagingWay.OFFSET, OFFSETS, null));

    /** What a reply may say of where it stands, by the keys of a descriptor. A page or an offset needs one of these. */
    static final Map<String, Pattern> FLAGS = Map.of(
            Keys.MORE,
                    Pattern.compile(
                            "has(more|next)(pages?|results|items|data)?|more|more(data|results)?available|istruncated"),
            Keys.LAST, Pattern.compile("(is)?last(page)?"));

    static final Map<String, Pattern> NUMBERS = Map.of(
            Keys.TOTAL,
                    Pattern.compile(
                            "total(count|elements|items|results|records|entries|size|recordcount|itemcount|hits)?|(items|records)total"),
            Keys.COUNT, Pattern.compile("count"),
            Keys.PAGES, Pattern.compile("totalpages|pages(total|count)?|pagecount|num(berof)?pages|lastpage"));

    static final Pattern CURRENT_PAGE = Pattern.compile("(page)?number|(current)?page|pageindex");

    /** With this set, a listing by the last item runs towards its start. */
    static final Pattern BACKWARD = Pattern.compile("endingbefore");

    /** Where a reply has several lists, that of its items has one of these names, or at least none of the others. */
    static final Pattern ITEMS =
            Pattern.compile("items|data|values?|results?|content|records|elements|entries|hits|list");

    static final Pattern NOT_ITEMS = Pattern.compile(
            "errors?|warnings?|links?|unreachables?|included|sorts?|orders|facets|filters|failures|(failed|unreachable)\\w*");

    private PagingConventions() {}

    private static Convention row(PagingWay way, @Nullable String parameter, @Nullable String property) {
        return new Convention(
                way,
                parameter == null ? null : Pattern.compile(parameter),
                property == null ? null : Pattern.compile(property),
                false);
    }

    static String letters(String name) {
        StringBuilder letters = new StringBuilder(name.length());
        name.chars().filter(Character::isLetter).map(Character::toLowerCase).forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
