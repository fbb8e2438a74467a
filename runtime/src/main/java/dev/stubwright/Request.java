package dev.stubwright;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.call.Exchange;
import dev.stubwright.internal.call.FailedReplies;
import dev.stubwright.internal.call.Pages;
import dev.stubwright.internal.call.Reply;
import dev.stubwright.internal.call.Streams;
import dev.stubwright.internal.call.Wanted;
import dev.stubwright.internal.encode.Arguments;
import dev.stubwright.internal.encode.RequestEncoder;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.settings.SettingsBuilder;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call in the making. It is not thread-safe, but can be changed and sent again.
 *
 * <p>Every way to send throws {@link RequestException} if the request is refused before anything is sent, and
 * {@link TransportException} if no complete response arrives. The asynchronous ones fail their future with the same
 * exceptions, and cancelling it ends the call.
 *
 * @param <Q> the request itself
 * @param <T> what {@link #send} returns
 * @param <R> the operation's response
 */
public abstract class Request<Q extends Request<Q, T, R>, T extends @Nullable Object, R extends Response> {
    final Client client;
    final Arguments arguments;
    Settings settings;

    /** For generated code. */
    protected Request(Client client, String operation) {
        this.client = client;
        this.arguments = new Arguments(client.api.require(operation));
        arguments.byName = this instanceof Call;
        this.settings = client.settings;
    }

    /**
     * Sets a parameter by its wire name; where two share one, by location and name, as in {@code query.id}. The value
     * is a model, map, list or scalar, or JSON text for an object. Null unsets it, so that a client-wide value holds.
     *
     * @throws RequestException if the operation has no such parameter, or the value has no JSON form
     */
    public final Q set(String name, @Nullable Object value) {
        arguments.set(name, value);
        return self();
    }

    /** Changes the client's options for this request alone. */
    public final Q configure(Consumer<CallOptions> changes) {
        SettingsBuilder own = settings.forCall();
        changes.accept(new CallOptions(own));
        client.api.requireSchemes(own.credentials.keySet());
        settings = own.build();
        return self();
    }

    /** The request as it would be sent, with its credentials. This may fetch an OAuth 2 token. */
    public final PreparedRequest prepare() {
        return client.engine.prepare(
                RequestEncoder.encode(arguments, settings.writing).request(), settings);
    }

    /**
     * Sends, and returns the body of the success. A {@link Payload} or an {@link ItemStream} is still arriving, and
     * has to be read to its end or closed. The result is null only if it is {@code Void}, or is JSON's null and the
     * schema allows that.
     *
     * @throws ApiException if the status is not 2xx
     * @throws DataException if the body is missing or cannot be read
     */
    public final T send() {
        return result(start(Wanted.RESULT).reply());
    }

    /** Does what {@link #send} does, without waiting. */
    public final CompletableFuture<T> sendAsync() {
        return async(Wanted.RESULT, this::result);
    }

    /** Sends, and returns the response whatever its status. Close it if its body may be bytes or a stream. */
    public final R exchange() {
        return response(start(Wanted.RESPONSE).reply());
    }

    /** Does what {@link #exchange} does, without waiting. */
    public final CompletableFuture<R> exchangeAsync() {
        return async(Wanted.RESPONSE, this::response);
    }

    /**
     * What {@link #send} gives for this request, and then for each page after it: by a {@code Link: rel="next"} header,
     * or else by the token, URL, page or offset that the description shows. A page is fetched when the stream asks for
     * it. It is a {@link DataException} if the next page is at another origin or has been fetched, or if a reply says
     * that there is more and no way on is known.
     */
    public final Stream<T> pages() {
        return Pages.following(start(Wanted.RESULT)).map(this::result);
    }

    /** What {@link #send} gives for this request, and then for each that the function makes of the page before. */
    public final Stream<T> pages(Function<? super T, Optional<Q>> next) {
        Exchange first = start(Wanted.RESULT);
        return Pages.lazy(() -> result(first.reply()), page -> next.apply(page).map(request -> request::send));
    }

    /**
     * Sends, and reads the success as a stream of values of this schema, whatever is declared. They may be JSON values
     * one after another, as a watch sends them; JSON Lines; the data of server-sent events; or the items of one array.
     *
     * @throws ApiException if the status is not 2xx
     * @see ItemStream#of
     * @see ItemStream#events
     */
    public final <I> ItemStream<I> stream(Schema<I> schema) {
        return new ItemStream<>(Streams.values(
                arriving(this, Exchange.streaming(client.engine, arguments.copy(), settings, Wanted.STREAM)), schema));
    }

    /** The successful reply to an exchange that is read as it arrives. */
    static Reply arriving(Request<?, ?, ?> request, Exchange exchange) {
        Reply reply = exchange.reply();
        request.requireSuccess(reply);
        return reply;
    }

    /** For generated code: gives a response its type. */
    protected abstract R typed(Response response);

    /** For generated code: sets the body, to be sent in a media type of this view. */
    protected final Q withBody(int view, @Nullable Object body) {
        arguments.setBody(view, body);
        return self();
    }

    /** For generated code: the items of all pages. */
    @SuppressWarnings("unchecked")
    protected final <I> Stream<I> pagedItems() {
        return Pages.following(start(Wanted.RESULT)).flatMap(page -> {
            result(page);
            return (Stream<I>) Pages.items(page);
        });
    }

    /** For generated code: asks for the success that is a stream. */
    protected final <I> ItemStream<I> openStream() {
        return new ItemStream<>(
                arriving(this, Exchange.streaming(client.engine, arguments.copy(), settings, Wanted.RESULT))
                        .items());
    }

    private Exchange start(Wanted wanted) {
        return new Exchange(client.engine, arguments.copy(), settings, wanted);
    }

    private <V> CompletableFuture<V> async(Wanted wanted, Function<Reply, V> reader) {
        try {
            return start(wanted).replyAsync(reader);
        } catch (RequestException refused) {
            return CompletableFuture.failedFuture(refused);
        }
    }

    private R response(Reply reply) {
        return typed(new Response(client, reply));
    }

    private void requireSuccess(Reply reply) {
        if (!reply.isSuccess()) {
            throw new ApiException(FailedReplies.describe(reply), response(reply));
        }
    }

    // The generated class declares T by the same rule that chose the operation's kind of result.
    @SuppressWarnings({"unchecked", "NullAway"})
    private T result(Reply reply) {
        requireSuccess(reply);
        if (this instanceof Call) {
            return (T) Response.exposed(reply.resultByName());
        }
        return (T)
                switch (arguments.operation.result) {
                    case VOID -> null;
                    case RESPONSE -> response(reply);
                    case OPTIONAL ->
                        Optional.ofNullable(reply.lacksBody() ? null : Response.exposed(reply.result(true)));
                    case BODY -> Response.exposed(reply.result(false));
                };
    }

    @SuppressWarnings("unchecked")
    private Q self() {
        return (Q) this;
    }

    /** The operation's name, and no value. */
    @Override
    public final String toString() {
        return "Request to " + arguments.operation;
    }
}
