package dev.stubwright.internal.call;

import dev.stubwright.DataException;
import dev.stubwright.internal.url.Urls;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Streams of pages, each fetched only when it is asked for. */
public final class Pages {
    private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern LINK = Pattern.compile("<([^>]*)>((?:[^\"<]++|" + QUOTED + ")*+)");
    private static final Pattern RELATION =
            Pattern.compile("(?i);\\s*([\\w*-]+)\\s*=\\s*(?:" + QUOTED + "|([^;,\\s]*))");

    private Pages() {}

    public static <T> Stream<T> linked(Exchange first, Function<Reply, T> reader) {
        Set<URI> fetched = new HashSet<>(Set.of(first.encoded.request().uri()));
        return lazy(
                        first::reply,
                        reply -> next(reply, first, fetched).<Supplier<Reply>>map(uri -> first.to(uri)::reply))
                .map(reader);
    }

    public static <T> Stream<T> lazy(Supplier<T> first, Function<T, Optional<Supplier<T>>> next) {
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
                    private Supplier<Optional<Supplier<T>>> upcoming = () -> Optional.of(first);

                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        Optional<Supplier<T>> fetch = upcoming.get();
                        upcoming = Optional::empty;
                        if (fetch.isPresent()) {
                            T page = fetch.get().get();
                            upcoming = () -> next.apply(page);
                            action.accept(page);
                        }
                        return fetch.isPresent();
                    }

                    /** A split would fetch a thousand pages ahead. */
                    @Override
                    public @Nullable Spliterator<T> trySplit() {
                        return null;
                    }
                },
                false);
    }

    private static Optional<URI> next(Reply reply, Exchange first, Set<URI> fetched) {
        // As it was sent, a URL may have a key in its query, or be where a redirect led.
        fetched.add(reply.request().uri());
        Matcher link = LINK.matcher(String.join(", ", reply.raw.headers().allValues("Link")));
        while (link.find()) {
            if (isNext(link.group(2))) {
                URI target = Urls.resolve(reply.request().uri(), link.group(1));
                // Stopping in silence would pass a part of the list off as the whole.
                if (target == null || !Urls.sameOrigin(first.encoded.request().uri(), target)) {
                    throw new DataException(
                            reply.headline() + " links its next page to another origin, which is not followed", "");
                }
                if (!fetched.add(target)) {
                    throw new DataException(reply.headline() + " links its next page to one that has been fetched", "");
                }
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }

    private static boolean isNext(String parameters) {
        Matcher parameter = RELATION.matcher(parameters);
        while (parameter.find()) {
            if (parameter.group(1).equalsIgnoreCase("rel")) {
                String relations = parameter.group(2) != null ? parameter.group(2) : parameter.group(3);
                return List.of(relations.toLowerCase(Locale.ROOT).split("\\s+", -1))
                        .contains("next");
            }
        }
        return false;
    }
}
