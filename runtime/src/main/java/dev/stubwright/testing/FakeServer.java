package dev.stubwright.testing;

import dev.stubwright.description.Operation;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.call.Engine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A transport that answers from the description, with no socket. Thread-safe.
 *
 * <p>A request that departs from the description gets a 400 that lists its faults. Any other gets the next reply
 * that was scripted for its operation; with none left, the operation's first success, whose body is its first example,
 * or else a value made from its schema. An operation is named by its id, or as {@code "GET /pets/{id}"}.
 */
public final class FakeServer implements Transport {
    private final Map<String, Queue<Function<ReceivedCall, RawResponse>>> scripts = new ConcurrentHashMap<>();
    private final List<ReceivedCall> calls = new CopyOnWriteArrayList<>();
    private volatile boolean credentialsRequired;
    private volatile @Nullable Api described;

    /** A server with no script and no calls. */
    public FakeServer() {}

    /** Answers one call with a status, and the example or a made value of the response that covers it. */
    public FakeServer reply(String operation, int status) {
        return reply(operation, call -> new Answers(call).ofStatus(status));
    }

    /** Answers one call with a status and a body: a model, map, list, scalar or payload; for a stream, a list. */
    public FakeServer reply(String operation, int status, Object body) {
        return reply(operation, call -> new Answers(call).ofBody(status, body));
    }

    /**
     * Answers one call with the named example, under the status that declares it. If there is none, that call throws
     * {@link IllegalArgumentException}.
     */
    public FakeServer replyWithExample(String operation, String example) {
        return reply(operation, call -> new Answers(call).ofExample(example));
    }

    /** Answers one call with whatever the function makes of it. */
    public FakeServer reply(String operation, Function<ReceivedCall, RawResponse> answer) {
        scripts.computeIfAbsent(operation, unused -> new ConcurrentLinkedQueue<>())
                .add(answer);
        return this;
    }

    /** From now on, answers 401 to a request that lacks the credentials that its operation asks for. */
    public FakeServer requireCredentials() {
        credentialsRequired = true;
        return this;
    }

    /** Every call so far, rejected ones included, in order. */
    public List<ReceivedCall> calls() {
        return List.copyOf(calls);
    }

    /** The calls to one operation, in order. */
    public List<ReceivedCall> calls(String operation) {
        requireKnown(operation);
        return calls.stream()
                .filter(call -> namesOf(call.operation()).contains(operation))
                .toList();
    }

    /** Answers a request. One that belongs to no operation, such as a hand-built one, gets a 404. */
    @Override
    public RawResponse send(PreparedRequest request) {
        if (!(request.operation().orElse(null) instanceof ApiOperation operation)) {
            return TokenAnswers.to(request)
                    .orElseGet(() -> RawResponse.of(
                            404, "text/plain", "The fake server answers only the description's operations."));
        }
        described = operation.api;
        scripts.keySet().forEach(this::requireKnown);
        ReceivedCall call = new RequestReader(operation, request).read();
        calls.add(call);
        Optional<String> missing = credentialsRequired ? Engine.missingSchemes(request) : Optional.empty();
        if (missing.isPresent()) {
            return RawResponse.of(401, "text/plain", "The request has no credentials for " + missing.get());
        }
        if (!call.violations().isEmpty()) {
            return RawResponse.of(400, "text/plain", "The request departs from the description: " + call.violations());
        }
        for (String name : namesOf(operation)) {
            Queue<Function<ReceivedCall, RawResponse>> script = scripts.get(name);
            Function<ReceivedCall, RawResponse> next = script == null ? null : script.poll();
            if (next != null) {
                return next.apply(call);
            }
        }
        return new Answers(call).usual();
    }

    /** The description is not known before the first call. */
    private void requireKnown(String name) {
        Api api = described;
        if (api != null
                && api.operation(name)
                        .filter(found -> namesOf(found).contains(name))
                        .isEmpty()) {
            throw new IllegalArgumentException(
                    "The description has no operation " + name + "; give an operationId, or a method and path");
        }
    }

    private static List<String> namesOf(Operation operation) {
        return List.of(operation.toString(), operation.method() + " " + operation.path());
    }
}
