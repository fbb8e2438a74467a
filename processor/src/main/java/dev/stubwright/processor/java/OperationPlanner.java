package dev.stubwright.processor.java;

import dev.stubwright.ItemStream;
import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.processor.api.outline.BodyOutline;
import dev.stubwright.processor.api.outline.LinkOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.api.service.Paging;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceContent;
import dev.stubwright.processor.api.service.ServiceOperation;
import dev.stubwright.processor.api.service.ServiceParameter;
import dev.stubwright.processor.api.service.ServiceResponse;
import dev.stubwright.processor.java.OperationPlan.Body;
import dev.stubwright.processor.java.OperationPlan.BodyArgument;
import dev.stubwright.processor.java.OperationPlan.Header;
import dev.stubwright.processor.java.OperationPlan.Link;
import dev.stubwright.processor.java.OperationPlan.Reply;
import dev.stubwright.processor.java.OperationPlan.Setter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Plans an operation's request and response classes. */
final class OperationPlanner {
    /** A JVM method takes 255 words of arguments, and a long is two. */
    private static final int MAX_ARGUMENTS = 100;

    private final Service service;
    private final ModelTypes models;
    private final Map<ServiceOperation, String> stems;
    private final String packageName;
    private final JavaRules rules;

    OperationPlanner(
            Service service,
            ModelTypes models,
            Map<ServiceOperation, String> stems,
            String packageName,
            JavaRules rules) {
        this.rules = rules;
        this.service = service;
        this.models = models;
        this.stems = stems;
        this.packageName = packageName;
    }

    OperationPlan plan(ServiceOperation operation) {
        TypeRef response = classOf(operation, "Response");
        List<Body> bodies = bodies(operation);
        List<Setter> setters = setters(operation, bodies);
        TypeRef streamItem = operation.successes().stream()
                .filter(operation::hasBody)
                .flatMap(success -> success.content().stream())
                .filter(ServiceContent::isStream)
                .findFirst()
                .map(content -> models.typeOf(content.schema()))
                .orElse(null);
        // Successes come first, so that a new error response changes no header's or link's type.
        List<ServiceResponse> responses = new ArrayList<>(operation.responses());
        List<ServiceResponse> successes = operation.successes();
        responses.sort(Comparator.comparing((ServiceResponse each) -> !successes.contains(each))
                .thenComparing(ServiceResponse::status));
        return new OperationPlan(
                operation,
                classOf(operation, "Request"),
                response,
                result(operation, response),
                arguments(operation, setters),
                setters,
                bodies,
                bodyArgument(operation, bodies),
                streamItem,
                pagedItems(operation),
                rules.has(JavaRules.Trait.ITEMS_AND_EVENTS)
                        && successes.stream()
                                .flatMap(success -> success.content().stream())
                                .anyMatch(content -> content.type().isEventStream()),
                replies(operation),
                headers(responses),
                links(responses));
    }

    private OperationPlan.@Nullable PagedItems pagedItems(ServiceOperation operation) {
        Paging paging = rules.has(JavaRules.Trait.ITEMS_AND_EVENTS)
                ? service.pagingByKey().get(operation.key())
                : null;
        return paging == null || paging.item() == null
                ? null
                : new OperationPlan.PagedItems(models.typeOf(paging.item()), paging);
    }

    private TypeRef classOf(ServiceOperation operation, String suffix) {
        return TypeRef.named(packageName, stems.get(operation) + suffix);
    }

    private TypeRef typeOf(ServiceContent content) {
        TypeRef type = models.typeOf(content.schema());
        return content.isStream() ? TypeRef.of(ItemStream.class, type) : type;
    }

    private TypeRef result(ServiceOperation operation, TypeRef response) {
        SendResult result = operation.result();
        if (result == SendResult.VOID || result == SendResult.RESPONSE) {
            return result == SendResult.VOID ? nothing() : response;
        }
        ServiceResponse first = operation.successes().stream()
                .filter(operation::hasBody)
                .findFirst()
                .orElseThrow();
        ServiceContent content = MediaType.preferred(first.content());
        TypeRef body = typeOf(content);
        return result == SendResult.OPTIONAL
                ? TypeRef.of(Optional.class, body)
                : content.isStream() ? body : models.elementOf(content.schema());
    }

    private TypeRef nothing() {
        return rules.has(JavaRules.Trait.NULL_MARKS) ? TypeRef.of(Void.class).orNull() : TypeRef.of(Void.class);
    }

    private List<Body> bodies(ServiceOperation operation) {
        List<ServiceContent> views = ServiceContent.views(operation.body());
        List<String> words = ViewNames.of(views);
        List<Body> bodies = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            bodies.add(new Body(Words.member(words.get(i) + "Body"), typeOf(views.get(i)), views.get(i)));
        }
        return bodies;
    }

    private BodyArgument bodyArgument(ServiceOperation operation, List<Body> bodies) {
        BodyOutline body = operation.outline().body();
        if (body == null || bodies.isEmpty()) {
            return BodyArgument.NONE;
        }
        if (!rules.has(JavaRules.Trait.BODY_ARGUMENTS)) {
            return body.required() ? BodyArgument.REQUIRED : BodyArgument.NONE;
        }
        Shape shape = bodies.get(0).content().schema().shape();
        SchemaNode rest = shape.inner();
        boolean closed = rest != null && rest.isNever();
        boolean empty = (shape.kind() == Kind.OBJECT || shape.kind() == Kind.MAP)
                && shape.fields().isEmpty()
                && shape.converter() == null
                && (rest == null || closed)
                && bodies.get(0).content().schema().allRequired().isEmpty();
        if (body.required()) {
            return empty ? BodyArgument.EMPTY_UNLESS_GIVEN : BodyArgument.REQUIRED;
        }
        return empty && closed && bodies.size() == 1 ? BodyArgument.NONE : BodyArgument.OPTIONAL;
    }

    private List<Setter> setters(ServiceOperation operation, List<Body> bodies) {
        List<ServiceParameter> parameters = operation.parameters();
        Map<String, Integer> uses = new HashMap<>();
        parameters.forEach(parameter -> uses.merge(parameter.name(), 1, Integer::sum));
        Setter[] setters = new Setter[parameters.size()];
        NameScope scope = rules.members(rules.reservedOnRequests);
        bodies.forEach(body -> scope.take(body.name()));
        for (int i = 0; i < setters.length; i++) {
            int index = i;
            ServiceParameter parameter = parameters.get(i);
            String wire = parameter.name();
            String chosen = parameter.outline().javaName();
            boolean shared = uses.getOrDefault(wire, 0) > 1;
            boolean looksQualified = wire.matches("(?s)(path|query|querystring|header|cookie)\\..*");
            String key = shared || looksQualified ? parameter.location() + "." + wire : wire;
            String name = chosen != null
                    ? Words.chosen(chosen, Words::member)
                    : Words.member(wire.isEmpty() ? "query" : wire);
            scope.claim(
                    name,
                    () -> shared || wire.equals(name)
                            ? Words.member(wire + " " + parameter.location())
                            : Words.distinctMember(wire),
                    chosen != null
                            ? 0
                            : 1
                                    + List.of(Location.values())
                                            .indexOf(parameter.outline().location()),
                    wire,
                    own -> setters[index] = new Setter(own, key, models.settable(parameter.schema()), parameter));
        }
        scope.settle();
        return List.of(setters);
    }

    /** Path parameters in path order, then the other required ones by wire name. */
    private static List<Setter> arguments(ServiceOperation operation, List<Setter> setters) {
        String path = operation.outline().path();
        ToIntFunction<Setter> position = setter -> setter.parameter().outline().location() == Location.PATH
                ? path.indexOf("{" + setter.parameter().name() + "}")
                : Integer.MAX_VALUE;
        return setters.stream()
                .filter(setter -> setter.parameter().isNeeded())
                .sorted(Comparator.comparingInt(position)
                        .thenComparing(setter -> setter.parameter().name())
                        .thenComparing(Setter::key))
                .limit(MAX_ARGUMENTS)
                .toList();
    }

    private List<Reply> replies(ServiceOperation operation) {
        List<Reply> replies = new ArrayList<>();
        for (ServiceResponse response : operation.responses()) {
            List<ServiceContent> views =
                    operation.hasBody(response) ? ServiceContent.views(response.content()) : List.of();
            List<String> words = ViewNames.of(views);
            for (int i = 0; i < views.size(); i++) {
                replies.add(new Reply(
                        StatusNames.of(response.status()) + words.get(i),
                        typeOf(views.get(i)),
                        response,
                        views.get(i)));
            }
        }
        return replies;
    }

    private List<Header> headers(List<ServiceResponse> responses) {
        Map<String, Header> headers = new LinkedHashMap<>();
        NameScope scope = rules.members(Set.of());
        Set<String> seen = new HashSet<>();
        for (ServiceResponse response : responses) {
            for (ServiceParameter header : response.headers()) {
                String wire = header.name();
                if (seen.add(wire.toLowerCase(Locale.ROOT))) {
                    String chosen = header.outline().javaName();
                    String name = chosen != null ? Words.chosen(chosen, Words::member) : Words.member(wire);
                    scope.claim(
                            name + "Header",
                            () -> Words.distinctMember(wire) + "Header",
                            responses.indexOf(response),
                            wire,
                            own -> headers.put(
                                    own, new Header(own, models.typeOf(header.schema()), response.status(), header)));
                }
            }
        }
        scope.settle();
        return List.copyOf(new TreeMap<>(headers).values());
    }

    private List<Link> links(List<ServiceResponse> responses) {
        List<Link> links = new ArrayList<>();
        NameScope scope = rules.members(Set.of());
        Set<List<Object>> seen = new HashSet<>();
        for (ServiceResponse response : responses) {
            for (LinkOutline link : response.outline().links()) {
                if (seen.add(List.of(link.name(), link.targetIndex()))) {
                    String name = "follow" + Words.capitalized(Words.member(link.name()));
                    // A header's accessor ends in "Header", and must not be met.
                    String wish = name.endsWith("Header") ? name + "_" : name;
                    TypeRef target = classOf(service.operations().get(link.targetIndex()), "Request");
                    scope.claim(
                            wish,
                            () -> name + Words.suffix(StatusNames.of(response.status())),
                            responses.indexOf(response),
                            link.name(),
                            own -> links.add(new Link(own, target, response.status(), link)));
                }
            }
        }
        scope.settle();
        return links;
    }
}
