package dev.stubwright.testing;

import dev.stubwright.Violation;
import dev.stubwright.description.Operation;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.api.ApiOperation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that a {@link FakeServer} received, read back from its bytes. */
public final class ReceivedCall {
    private final ApiOperation operation;
    private final PreparedRequest request;
    private final Map<String, Object> parameters;
    private final @Nullable Object body;
    private final List<Violation> problems;

    ReceivedCall(
            ApiOperation operation,
            PreparedRequest request,
            Map<String, Object> parameters,
            @Nullable Object body,
            List<Violation> problems) {
        this.operation = operation;
        this.request = request;
        this.parameters = parameters;
        this.body = body;
        this.problems = List.copyOf(problems);
    }

    /** The operation that was called. */
    public Operation operation() {
        return operation;
    }

    /** The request as it was sent. Its body is in memory, and can be read again. */
    public PreparedRequest request() {
        return request;
    }

    /** A declared parameter in its Java type, by its wire name or as {@code query.id}; empty if it was not sent. */
    public Optional<Object> parameter(String name) {
        Integer index = operation.indexOf(name);
        if (index == null) {
            throw new IllegalArgumentException(operation + " has no parameter " + name);
        }
        return Optional.ofNullable(
                parameters.get(operation.parameters.get(index).qualifiedName()));
    }

    /** The body, if it has this Java type. */
    public <T> Optional<T> body(Class<T> type) {
        return Optional.ofNullable(body).filter(type::isInstance).map(type::cast);
    }

    /** How it departs from the description. Pointers start with the place, as in {@code /query/limit} or {@code /body}. */
    public List<Violation> violations() {
        return problems;
    }

    @Override
    public String toString() {
        return operation + ": " + request;
    }
}
