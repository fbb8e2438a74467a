package dev.stubwright;

import dev.stubwright.internal.call.Items;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The items of server-sent events, JSON Lines or a JSON sequence, each read as it arrives. They can be gone through
 * once, by one thread. The connection is freed after the last item, after a failure, or by {@link #close}.
 *
 * <p>Asking for an item throws {@link TransportException} if the stream breaks or stalls, and {@link DataException} if
 * the item is malformed.
 *
 * @param <T> the type of an item
 */
public final class ItemStream<T> implements Iterable<T>, AutoCloseable {
    private final Items items;

    ItemStream(Items items) {
        this.items = items;
    }

    /** The items that have not been read yet. {@code hasNext} waits for the next one. */
    @Override
    @SuppressWarnings("unchecked")
    public Iterator<T> iterator() {
        return (Iterator<T>) items;
    }

    /** The items that have not been read yet. Closing the result closes this. */
    public Stream<T> stream() {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false)
                .onClose(this::close);
    }

    /** Ends the exchange. Any thread may call it; one that waits for an item then sees the end. Idempotent. */
    @Override
    public void close() {
        items.close();
    }
}
