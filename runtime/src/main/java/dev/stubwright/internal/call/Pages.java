package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Streams of pages, each fetched only when it is asked for. */
public final class Pages {
    private Pages() {}

    /** The replies to an exchange and to those for the pages after it. */
    public static Stream<Reply> following(Exchange first) {
        PageTurner turner = new PageTurner(first);
        return lazy(
                first::reply,
                reply -> Optional.ofNullable(turner.after(reply)).<Supplier<Reply>>map(next -> () -> next));
    }

    /** The typed items of a page. */
    public static Stream<?> items(Reply page) {
        String pointer = requireNonNull(page.operation().paging.items);
        Object items = JsonTrees.at(page.treeIfAny(), pointer);
        if (items == null || items instanceof JsonNull) {
            return Stream.empty();
        }
        Descriptor schema = requireNonNull(page.match.content()).schema;
        Place place = page.json().root();
        for (String name : JsonTrees.tokens(pointer)) {
            schema = schema.shape().member(name);
            place = place.child(name);
        }
        if (!(Binder.incoming().bind(items, schema, place) instanceof JsonArray list)) {
            throw page.fault(
                    "has " + JsonTrees.describe(items) + " at " + pointer + ", where its items are declared", null);
        }
        Descriptor item = schema.shape().item();
        return IntStream.range(0, list.items.size())
                .mapToObj(i -> TypedViews.element(list.items.get(i), item, list.place.child(i)));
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
}
