package dev.stubwright.processor.check;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.grammar.Grammar;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.grammar.Slot;
import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules that relate paths, operations and links to one another. */
final class OperationRules {
    private static final List<String> METHODS =
            List.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");

    private final Checking checking;
    private final ParameterRules parameters;
    private final Map<String, Node> operationsById = new HashMap<>();
    private final List<Node> links = new ArrayList<>();

    OperationRules(Checking checking, ParameterRules parameters) {
        this.checking = checking;
        this.parameters = parameters;
    }

    void check(Node node, Part part) {
        switch (part) {
            case PATHS -> paths(node);
            case PATH_ITEM -> pathItem(node);
            case OPERATION -> operation(node);
            case LINK -> links.add(node);
            default -> {}
        }
    }

    private void paths(Node paths) {
        Map<String, String> shapes = new HashMap<>();
        Map<Node, String> uses = new HashMap<>();
        for (Node written : paths.children()) {
            String path = written.key();
            if (path.startsWith("x-")) {
                continue;
            }
            if (!path.startsWith("/")) {
                checking.report(Rule.INVALID_VALUE, written, "The path '" + path + "' must start with a slash.");
            }
            String twin = shapes.putIfAbsent(shape(path), path);
            if (twin != null) {
                checking.report(Rule.IDENTICAL_PATHS, written, "The path " + path + " is the same as " + twin + ".");
            }
            Node item = checking.merged(written);
            for (Node operation : item == null ? List.<Node>of() : operations(item)) {
                matchTemplate(path, requireNonNull(item), operation);
                String first = uses.putIfAbsent(operation.origin(), path);
                if (first != null && operation.has("operationId")) {
                    checking.report(
                            Rule.DUPLICATE_OPERATION_ID,
                            written,
                            "The operationId '" + operation.string("operationId") + "' is also that of an operation of "
                                    + first + ".");
                }
            }
        }
    }

    private List<Node> operations(Node item) {
        return Stream.concat(METHODS.stream().map(item::get), checking.members(item, "additionalOperations").stream())
                .<Node>mapMulti((written, found) -> {
                    Node operation = checking.merged(written);
                    if (operation != null && operation.isMapping()) {
                        found.accept(operation);
                    }
                })
                .toList();
    }

    private void matchTemplate(String path, Node item, Node operation) {
        Set<String> variables = UrlTemplate.variables(path);
        Set<String> undeclared = new LinkedHashSet<>(variables);
        parameters.effective(item, operation).forEach((written, parameter) -> {
            String name = parameter.string("name");
            if (ParameterRules.isIn(parameter, "path") && name != null && !undeclared.remove(name)) {
                checking.report(
                        Rule.UNUSED_PATH_PARAMETER,
                        written,
                        "The path " + path + " has no variable '" + name + "'." + Spelling.hint(name, variables));
            }
        });
        for (String name : undeclared) {
            checking.report(
                    Rule.UNDECLARED_PATH_VARIABLE,
                    operation,
                    "The variable '" + name + "' of the path " + path + " has no parameter.");
        }
    }

    private void pathItem(Node item) {
        parameters.checkTogether(parameters.effective(item));
        operations(item).forEach(operation -> parameters.checkTogether(parameters.effective(item, operation)));
        for (Node additional : checking.members(item, "additionalOperations")) {
            String method = additional.key();
            if (METHODS.stream()
                    .anyMatch(fixed -> fixed.toUpperCase(Locale.ROOT).equals(method))) {
                checking.report(
                        Rule.INVALID_VALUE,
                        additional,
                        "A " + method + " operation belongs in the field '" + method.toLowerCase(Locale.ROOT) + "'.");
            } else if (!ParameterRules.TOKEN.matcher(method).matches()) {
                checking.report(Rule.INVALID_VALUE, additional, "'" + method + "' is no HTTP method name.");
            }
        }
    }

    private void operation(Node operation) {
        String id = operation.string("operationId");
        Node first = id == null ? null : operationsById.putIfAbsent(id, operation);
        if (first != null) {
            checking.report(
                    Rule.DUPLICATE_OPERATION_ID,
                    operation.get("operationId"),
                    "The operationId '" + id + "' is also that of the operation at " + first.location() + ".");
        }
    }

    /** Runs last, when every operation is known. */
    void checkLinks() {
        for (Node link : links) {
            checking.exclusive(link, "operationId", "operationRef");
            String id = link.string("operationId");
            Node address = link.get("operationRef");
            if (id == null && address == null) {
                checking.report(Rule.MISSING_FIELD, link, "The link has neither 'operationId' nor 'operationRef'.");
            } else if (id != null && !operationsById.containsKey(id)) {
                checking.report(
                        Rule.UNKNOWN_LINK_TARGET,
                        link.get("operationId"),
                        "No operation has the id '" + id + "'." + Spelling.hint(id, operationsById.keySet()));
            } else if (address != null && address.isString() && !leadsToOperation(address)) {
                checking.report(
                        Rule.UNKNOWN_LINK_TARGET, address, "There is no operation at '" + address.text() + "'.");
            }
        }
    }

    /** A link may lead to another API, which a check that stays offline has to take on trust. */
    private boolean leadsToOperation(Node address) {
        Node target = checking.description().resolveQuietly(address);
        if (target == null) {
            return address.text().matches("(?is)https?://.*");
        }
        Slot slot = Grammar.of(checking.version()).slotOf(target, Map.of());
        return target.isMapping() && (slot == Part.OPERATION || slot == Slot.Value.FREE);
    }

    /** A path with its variables' names blanked. Fragments stay, since descriptions use them to tell paths apart. */
    private static String shape(String path) {
        StringBuilder shape = new StringBuilder();
        UrlTemplate.pieces(path).forEach(piece -> shape.append(piece.variable() ? "{}" : piece.text()));
        return path.contains("#") ? shape + path.substring(path.indexOf('#')) : shape.toString();
    }
}
