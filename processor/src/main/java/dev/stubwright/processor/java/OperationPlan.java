package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.LinkOutline;
import dev.stubwright.processor.api.service.Paging;
import dev.stubwright.processor.api.service.ServiceContent;
import dev.stubwright.processor.api.service.ServiceOperation;
import dev.stubwright.processor.api.service.ServiceParameter;
import dev.stubwright.processor.api.service.ServiceResponse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An operation's two classes, and the arguments of the method that starts it.
 *
 * @param arguments the parameters that the method takes, in order
 * @param setters every parameter, so that a request can be changed and sent again
 * @param bodies the ways to give the body, the preferred one first
 * @param streamItem the type of what {@code stream()} gives, if a success is a stream
 * @param pagedItems what {@code items()} gives, if the request has it
 * @param hasEvents whether the request has {@code events()}
 */
public record OperationPlan(
        ServiceOperation operation,
        TypeRef request,
        TypeRef response,
        TypeRef result,
        List<Setter> arguments,
        List<Setter> setters,
        List<Body> bodies,
        BodyArgument bodyArgument,
        @Nullable TypeRef streamItem,
        @Nullable PagedItems pagedItems,
        boolean hasEvents,
        List<Reply> replies,
        List<Header> headers,
        List<Link> links) {

    /** A parameter; {@code key} is what {@code set} knows it by. */
    public record Setter(String name, String key, List<TypeRef> types, ServiceParameter parameter) {
        /** The parameter's own type; an open enum's setter also takes a string. */
        public TypeRef type() {
            return types.get(0);
        }
    }

    /** The items of all pages. */
    public record PagedItems(TypeRef type, Paging paging) {}

    /** A typed way to give the body. */
    public record Body(String name, TypeRef type, ServiceContent content) {}

    /** The accessor for a response's body. */
    public record Reply(String name, TypeRef type, ServiceResponse response, ServiceContent content) {}

    /** The accessor for a header, as the response with this status declares it. */
    public record Header(String name, TypeRef type, String status, ServiceParameter header) {}

    /** The method that follows a link. */
    public record Link(String name, TypeRef target, String status, LinkOutline link) {}

    /** Whether the method that starts the operation takes the body as its last argument. */
    public enum BodyArgument {
        NONE,
        REQUIRED,
        /** One overload has it, and one does not. */
        OPTIONAL,
        /** The overload that does not have it sends an object with no properties. */
        EMPTY_UNLESS_GIVEN
    }

    /** The bodies for which the method has an overload: those whose types Java tells apart. */
    public List<Body> bodyOverloads() {
        Set<TypeRef> erasures = new HashSet<>();
        return bodies.stream().filter(body -> erasures.add(body.type.erased())).toList();
    }
}
