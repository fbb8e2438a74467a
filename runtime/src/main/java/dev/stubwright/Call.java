package dev.stubwright;

import dev.stubwright.internal.encode.Arguments;
import org.jspecify.annotations.Nullable;

/** A request made by name. Its {@link #send} returns what {@link Response#body} would. */
public final class Call extends Request<Call, Object, Response> {
    Call(Client client, String operation) {
        super(client, operation);
    }

    /**
     * Sets the body: a model, map, list or scalar, JSON text for an object or an array, or a {@link Payload}. Null is
     * JSON's null where the schema allows it, and no body elsewhere.
     */
    public Call body(@Nullable Object body) {
        return withBody(Arguments.ANY_VIEW, body);
    }

    @Override
    protected Response typed(Response response) {
        return response;
    }
}
