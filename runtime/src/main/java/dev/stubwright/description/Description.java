package dev.stubwright.description;

import dev.stubwright.Schema;
import java.util.List;
import java.util.Optional;

/** The part of an OpenAPI description that a client was made from. */
public interface Description {
    /** The API's title. */
    String title();

    /** The API's own version, not OpenAPI's. */
    String version();

    /** The top-level servers. */
    List<Server> servers();

    /** The declared tags, then those that only operations name. */
    List<Tag> tags();

    /** The security schemes, in declared order. */
    List<SecurityScheme> securitySchemes();

    /** Every operation that can be called, in declared order. */
    List<Operation> operations();

    /** The operation with this {@code operationId}, or written as {@code "GET /pets/{id}"}. */
    Optional<Operation> operation(String id);

    /** The operation with this method, in any letter case, and this path template. */
    Optional<Operation> operation(String method, String path);

    /** The webhooks. The {@link Operation#path} of each is its name. */
    List<Operation> webhooks();

    /** The named schemas. */
    List<Schema<?>> schemas();

    /** The schema with this component name, or at this {@code $ref}, such as {@code #/components/schemas/Pet}. */
    Optional<Schema<?>> schema(String nameOrRef);
}
