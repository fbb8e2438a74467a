package dev.stubwright.description;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One method on one path. Its {@code toString} is its id, else its method and path. */
public interface Operation {
    /** The {@code operationId}. */
    Optional<String> id();

    /** The HTTP method, as it is sent. */
    String method();

    /** The path template; for a webhook its name, for a callback its URL expression. */
    String path();

    /** The {@code summary}. */
    Optional<String> summary();

    /** The {@code description}, in CommonMark. */
    Optional<String> description();

    /** The names of its tags. */
    List<String> tags();

    /** Whether it is marked as deprecated. */
    boolean deprecated();

    /** The path's parameters, then its own. */
    List<Parameter> parameters();

    /** The body that it takes. */
    Optional<RequestBody> requestBody();

    /** Its responses, in declared order. */
    List<DeclaredResponse> responses();

    /** The response that covers a status: the exact one, else its range, else {@code default}. */
    Optional<DeclaredResponse> response(int status);

    /** The alternative ways to authenticate. Each maps the names of schemes, all needed, to their scopes. */
    List<Map<String, List<String>>> security();

    /** The requests that the server may send back, by the callback's name. */
    Map<String, List<Operation>> callbacks();
}
