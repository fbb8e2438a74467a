package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceOperation;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The names of operations' methods and classes. */
final class OperationNames {
    private static final int MAX_STEM_LENGTH = 120;

    private OperationNames() {}

    /** What the names of each operation's classes start with. */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the same objects.
    static Map<ServiceOperation, String> stems(List<ServiceOperation> operations) {
        Map<ServiceOperation, String> stems = new IdentityHashMap<>();
        NameScope scope = NameScope.ofTypes(Set.of());
        for (ServiceOperation operation : operations) {
            OperationOutline outline = operation.outline();
            String text = outline.javaName() != null
                    ? outline.javaName()
                    : outline.id().isEmpty() ? route(outline) : outline.id();
            scope.claim(
                    stem(text),
                    () -> stem(route(outline)),
                    rank(outline, text),
                    origin(outline),
                    name -> stems.put(operation, name));
        }
        scope.settle();
        return stems;
    }

    /** A webhook goes by its name, and a callback by its operation's and its own. */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the same objects.
    static Map<ServiceOperation, String> incomingStems(Service service, Map<ServiceOperation, String> stems) {
        Map<ServiceOperation, String> incoming = new IdentityHashMap<>();
        NameScope scope = NameScope.ofTypes(Set.of());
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

    /** Asks for an operation's method in the class of a tag, or of the client if the tag is empty. */
    static void claimMethod(NameScope scope, ServiceOperation operation, String tag, Consumer<String> granted) {
        OperationOutline outline = operation.outline();
        String id = outline.id();
        String chosen = outline.javaName();
        String name = chosen != null
                ? Words.chosen(chosen, Words::member)
                : Words.member(id.isEmpty() ? route(outline) : withoutTag(id, tag));
        Supplier<String> fallback = () ->
                Words.member(operation.key().equals(id) && !Words.member(id).equals(name) ? id : route(outline));
        scope.claim(name, fallback, rank(outline, id), origin(outline), granted);
    }

    private static int rank(OperationOutline outline, String text) {
        return outline.javaName() != null
                ? 0
                : outline.id().isEmpty() ? 3 : Words.member(text).equals(text) ? 1 : 2;
    }

    private static String origin(OperationOutline outline) {
        return outline.path() + " " + outline.method();
    }

    private static String withoutTag(String id, String tag) {
        String wanted = letters(tag);
        for (int i = 1; i < id.length() - 1 && !wanted.isEmpty(); i++) {
            if ("/._".indexOf(id.charAt(i)) >= 0 && letters(id.substring(0, i)).equals(wanted)) {
                return letters(id.substring(i)).isEmpty() ? id : id.substring(i + 1);
            }
        }
        return id;
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        text.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }

    /** {@code GET /pets/{petId}} reads as "get pets by petId". */
    private static String route(OperationOutline outline) {
        return outline.method().toLowerCase(Locale.ROOT) + " " + pathWords(outline.path());
    }

    static String pathWords(String path) {
        return path.replace("{", " by ");
    }

    private static String stem(String text) {
        return Words.shortened(Words.type(text), MAX_STEM_LENGTH);
    }
}
