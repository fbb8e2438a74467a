package dev.stubwright;

import dev.stubwright.internal.call.Exchange;
import dev.stubwright.internal.call.Items;
import dev.stubwright.internal.call.Streams;
import dev.stubwright.internal.call.Wanted;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The items of a response, each read as it arrives. They can be gone through once, by one thread. The connection is
 * freed after the last item, when the stream breaks, or by {@link #close}.
 *
 * <p>The iterator's {@code hasNext} throws {@link TransportException} if the stream breaks or stalls, and
 * {@link DataException} if its JSON is malformed. Its {@code next} throws {@link DataException} for an item that does
 * not fit its schema, and the items after that can still be read.
 *
 * @param <T> the type of an item
 */
public final class ItemStream<T> implements Iterable<T>, AutoCloseable {
    private final Items items;

    ItemStream(Items items) {
        this.items = items;
    }

    /**
     * Sends a request whose server answers with one JSON value after another, and reads each as what {@code send()}
     * would give. For another type, use {@link Request#stream(Schema)}.
     *
     * @throws RequestException if {@code send()} gives no one type that JSON is read as
     * @throws ApiException if the status is not 2xx
     */
    public static <T> ItemStream<T> of(Request<?, T, ?> request) {
        Schema<?> schema = Streams.successSchema(request.arguments);
        Exchange exchange =
                new Exchange(request.client.engine, request.arguments.copy(), request.settings, Wanted.STREAM);
        return new ItemStream<>(Streams.values(Request.arriving(request, exchange), schema));
    }

    /**
     * Sends a request, and reads the success as server-sent events, whatever its schema says.
     *
     * @throws ApiException if the status is not 2xx
     * @throws DataException if the response is no event stream
     */
    public static ItemStream<ServerSentEvent> events(Request<?, ?, ?> request) {
        Exchange exchange = Exchange.accepting(
                "text/event-stream", request.client.engine, request.arguments.copy(), request.settings, Wanted.STREAM);
        return new ItemStream<>(Streams.events(Request.arriving(request, exchange)));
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
