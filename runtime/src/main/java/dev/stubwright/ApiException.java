package dev.stubwright;

import dev.stubwright.http.Headers;
import dev.stubwright.internal.call.FailedReplies;
import java.util.Optional;

/** The server answered with a status outside 2xx. The message has the operation, the status and the body's start. */
public final class ApiException extends StubwrightException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String text;
    private final transient Response response;

    ApiException(String message, Response response) {
        super(message, null);
        this.status = response.status();
        this.text = response.text();
        this.response = response;
    }

    /** The status code. */
    public int status() {
        return status;
    }

    /** The response's headers. */
    public Headers headers() {
        return response.headers();
    }

    /** The whole body as text. */
    public String text() {
        return text;
    }

    /**
     * The body, if it can be read as this type: the one that the description gives it; {@code Map} or {@code List} for
     * any JSON; or any of the client's models, if the description gives this status no body.
     */
    public <T> Optional<T> body(Class<T> type) {
        Object body;
        try {
            body = response.body();
        } catch (DataException unreadable) {
            body = null;
        }
        return Optional.ofNullable(type.isInstance(body) ? body : FailedReplies.undeclared(response.reply, type))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The response, which is of the operation's own response class. It does not survive serialization. */
    public Response response() {
        return response;
    }
}
