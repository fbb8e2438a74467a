package dev.stubwright;

import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.call.Expressions;
import dev.stubwright.internal.call.Items;
import dev.stubwright.internal.call.Link;
import dev.stubwright.internal.call.Mismatches;
import dev.stubwright.internal.call.Reply;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.schema.Scalars;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A response of any status. Its body is read when it is first asked for, and a body that cannot be read is a
 * {@link DataException} then.
 *
 * <p>A success that is bytes or a stream holds a connection until it is read to its end or closed. Any other response
 * is in memory, needs no closing, and is thread-safe.
 */
public class Response implements AutoCloseable {
    private final Client client;
    final Reply reply;

    Response(Client client, Reply reply) {
        this.client = client;
        this.reply = reply;
    }

    /** For generated code: another view of the same response. */
    protected Response(Response response) {
        this(response.client, response.reply);
    }

    /** The status code. */
    public final int status() {
        return reply.raw.status();
    }

    /** The headers as they came. */
    public final Headers headers() {
        return reply.raw.headers();
    }

    /** The request that this answers, as it was sent after any redirects. */
    public final PreparedRequest request() {
        return reply.request();
    }

    /** The declared response that covers the status. */
    public final Optional<DeclaredResponse> declared() {
        return Optional.ofNullable(reply.declared);
    }

    /**
     * The body in its declared type, or as a {@link Payload} if none is declared. Null if there is no body, or it is
     * JSON's null.
     *
     * @throws DataException if it is malformed, or fits no declared media type
     */
    public final @Nullable Object body() {
        return exposed(reply.body());
    }

    /** The body as text, in its own charset, whatever is declared. A body that is still arriving is read first. */
    public final String text() {
        return reply.text();
    }

    /**
     * The body as it was read, in compact JSON: also one that came as XML or a form, or that has another type than
     * its schema's. Empty if there is none, or it is bytes or a stream.
     *
     * @throws DataException if it is malformed
     */
    public final Optional<String> toJson() {
        return Optional.ofNullable(reply.treeIfAny()).map(JsonWriter::text);
    }

    /**
     * A header in its declared type, or as text if it is not declared.
     *
     * @throws DataException if it does not have that type
     */
    public final Optional<Object> header(String name) {
        return Optional.ofNullable(reply.header(reply.declared, name));
    }

    /** Every departure of the body from its schema. Bytes and streams are not read, and have none. */
    public final List<Violation> validate() {
        return Mismatches.of(reply);
    }

    /**
     * Starts the request that a link of this response leads to. What the response does not supply is left unset.
     *
     * @throws RequestException if the declared response has no such link
     */
    @CheckReturnValue
    public final Call follow(String link) {
        Link found = Link.of(reply, reply.declared, link);
        return filled(client.call(found.operation()), found);
    }

    /**
     * The text of a runtime expression such as {@code $response.body#/id}, or of text that has some in braces, as a
     * callback's URL does. Empty if a value is not there.
     *
     * @throws RequestException if an expression is malformed
     */
    public final Optional<String> evaluate(String expression) {
        return Optional.ofNullable(new Expressions(reply).value(expression)).map(Scalars::text);
    }

    /** Discards what is left of the body. Idempotent. */
    @Override
    public final void close() {
        reply.raw.close();
    }

    /** For generated code: the body, if the response is this declared one and its media type has this view. */
    @SuppressWarnings("unchecked")
    protected final <V> Optional<V> bodyOf(String status, int view) {
        return Optional.ofNullable((V) exposed(reply.bodyOf(status, view)));
    }

    /** For generated code: a header, read as the response with this status declares it. */
    @SuppressWarnings("unchecked")
    protected final <V> Optional<V> headerOf(String status, String name) {
        return Optional.ofNullable((V) reply.header(reply.operation().declaredResponse(status), name));
    }

    /** For generated code: follows a link that the response with this status declares. */
    protected final <Q extends Request<Q, ?, ?>> Q follow(String status, String link, Function<Client, Q> target) {
        return filled(target.apply(client), Link.of(reply, reply.operation().declaredResponse(status), link));
    }

    private static <Q extends Request<Q, ?, ?>> Q filled(Q request, Link link) {
        link.fill(((Request<Q, ?, ?>) request).arguments);
        return request;
    }

    static @Nullable Object exposed(@Nullable Object body) {
        return body instanceof Items items ? new ItemStream<>(items) : body;
    }

    /** The operation and the status, and nothing of the body. */
    @Override
    public final String toString() {
        return "Response " + status() + " to " + reply.operation();
    }
}
