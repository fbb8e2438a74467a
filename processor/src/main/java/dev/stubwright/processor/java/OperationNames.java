package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceOperation;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The names of operations' methods and classes. */
final class OperationNames {
    private static final int MAX_STEM_LENGTH = 120;

    private final JavaRules rules;

    OperationNames(JavaRules rules) {
        this.rules = rules;
    }

    /** What the names of each operation's classes start with. */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the same objects.
    Map<ServiceOperation, String> stems(List<ServiceOperation> operations) {
        Map<ServiceOperation, String> texts = choose(operations, rules.naming::ofStem, Words::type);
        Map<ServiceOperation, String> stems = new IdentityHashMap<>();
        NameScope scope = rules.stems("Response");
        for (ServiceOperation operation : operations) {
            OperationOutline outline = operation.outline();
            String text = requireNonNull(texts.get(operation));
            scope.claim(
                    stem(text),
                    () -> stem(Routes.inFull(outline)),
                    rank(outline, text),
                    origin(outline),
                    name -> stems.put(operation, name));
        }
        scope.settle();
        return stems;
    }

    /** A webhook goes by its name, and a callback by its operation's and its own. */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the same objects.
    Map<ServiceOperation, String> incomingStems(Service service, Map<ServiceOperation, String> stems) {
        Map<ServiceOperation, String> incoming = new IdentityHashMap<>();
        NameScope scope = rules.stems("Response");
        BiConsumer<ServiceOperation, String> claim = (request, text) -> {
            OperationOutline outline = request.outline();
            String name = outline.javaName() != null ? outline.javaName() : text;
            int rank = outline.method().equals("POST") ? 0 : 1;
            scope.claim(
                    stem(name),
                    () -> stem(name + " " + outline.method()),
                    rank,
                    request.key(),
                    own -> incoming.put(request, own));
        };
        service.webhooks().forEach(hook -> claim.accept(hook, hook.outline().path()));
        for (ServiceOperation operation : service.operations()) {
            operation
                    .callbacks()
                    .forEach((name, requests) ->
                            requests.forEach(request -> claim.accept(request, stems.get(operation) + " " + name)));
        }
        scope.settle();
        return incoming;
    }

    /** The methods of some operations in the class of a tag, or of the client if the tag is empty. */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the same objects.
    Map<ServiceOperation, String> methods(List<ServiceOperation> operations, String tag, NameScope scope) {
        Map<ServiceOperation, String> texts =
                choose(operations, outline -> rules.naming.ofMethod(outline, tag), Words::member);
        Map<ServiceOperation, String> methods = new IdentityHashMap<>();
        for (ServiceOperation operation : operations) {
            OperationOutline outline = operation.outline();
            String id = outline.id();
            String text = requireNonNull(texts.get(operation));
            String name = outline.javaName() != null ? Words.chosen(text, Words::member) : Words.member(text);
            Supplier<String> fallback = () -> Words.member(
                    operation.key().equals(id) && !Words.member(id).equals(name) ? id : Routes.inFull(outline));
            scope.claim(name, fallback, rank(outline, id), origin(outline), own -> methods.put(operation, own));
        }
        scope.settle();
        return methods;
    }

    private static Map<ServiceOperation, String> choose(
            List<ServiceOperation> operations,
            Function<OperationOutline, List<String>> shortlist,
            UnaryOperator<String> spelling) {
        return Shortlists.choose(
                operations,
                operation -> {
                    String chosen = operation.outline().javaName();
                    return chosen != null ? List.of(chosen) : shortlist.apply(operation.outline());
                },
                spelling);
    }

    private static int rank(OperationOutline outline, String text) {
        return outline.javaName() != null
                ? 0
                : outline.id().isEmpty() ? 3 : Words.member(text).equals(text) ? 1 : 2;
    }

    private static String origin(OperationOutline outline) {
        return outline.path() + " " + outline.method();
    }

    private static String stem(String text) {
        return Words.shortened(Words.type(text), MAX_STEM_LENGTH);
    }
}
