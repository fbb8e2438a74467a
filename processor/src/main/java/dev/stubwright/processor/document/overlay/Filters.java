package dev.stubwright.processor.document.overlay;

import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import dev.stubwright.processor.load.Source;
import java.math.BigDecimal;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The meaning of JSONPath's filter expressions: their three types, comparisons and functions. */
final class Filters {
    private static final Source COMPUTED = Source.empty(URI.create("jsonpath:value"));

    /** A parsed part of a filter, whose type decides where it may stand. */
    sealed interface Expression permits Condition, Value, Query {}

    /** True or false. */
    non-sealed interface Condition extends Expression {
        boolean holds(Node current, Node root);
    }

    /** A JSON value, or null for the RFC's "Nothing". */
    non-sealed interface Value extends Expression {
        @Nullable
        Node of(Node current, Node root);
    }

    /** A list of nodes. */
    record Query(JsonPath path) implements Expression {}

    private Filters() {}

    static Value literal(@Nullable Object plain) {
        Node node = NodeTrees.fromPlain(plain, COMPUTED);
        return (current, root) -> node;
    }

    static Condition condition(Expression expression) {
        if (expression instanceof Query query) {
            return (current, root) -> !query.path.select(current, root).isEmpty();
        }
        if (expression instanceof Condition condition) {
            return condition;
        }
        throw new JsonPathException("a value must be compared with something");
    }

    private static Value value(Expression expression) {
        if (expression instanceof Query query && query.path.singular()) {
            return only(query.path);
        }
        if (expression instanceof Value value) {
            return value;
        }
        throw new JsonPathException("only a literal, a query for one node or a function's value can stand for a value");
    }

    private static JsonPath nodes(Expression expression) {
        if (expression instanceof Query query) {
            return query.path;
        }
        throw new JsonPathException("the function's argument must be a query");
    }

    private static Value only(JsonPath path) {
        return (current, root) -> {
            List<Node> nodes = path.select(current, root);
            return nodes.size() == 1 ? nodes.get(0) : null;
        };
    }

    static Condition comparison(Expression leftSide, String operator, Expression rightSide) {
        Value left = value(leftSide);
        Value right = value(rightSide);
        return (current, root) -> {
            Node a = left.of(current, root);
            Node b = right.of(current, root);
            return switch (operator) {
                case "==" -> equal(a, b);
                case "!=" -> !equal(a, b);
                case "<" -> less(a, b);
                case ">" -> less(b, a);
                case "<=" -> less(a, b) || equal(a, b);
                default -> less(b, a) || equal(a, b);
            };
        };
    }

    private static boolean equal(@Nullable Node a, @Nullable Node b) {
        return (a == null || b == null) ? (a == null && b == null) : NodeTrees.equal(a, b);
    }

    private static boolean less(@Nullable Node a, @Nullable Node b) {
        if (a == null || b == null) {
            return false;
        }
        if (a.isString() && b.isString()) {
            return Arrays.compare(
                            a.text().codePoints().toArray(),
                            b.text().codePoints().toArray())
                    < 0;
        }
        BigDecimal x = a.number();
        BigDecimal y = b.number();
        return x != null && y != null && x.compareTo(y) < 0;
    }

    static Expression function(String name, List<Expression> arguments) {
        int arity = switch (name) {
            case "length", "count", "value" -> 1;
            case "match", "search" -> 2;
            default -> throw new JsonPathException("there is no function " + name + "()");
        };
        if (arguments.size() != arity) {
            throw new JsonPathException(name + "() takes " + (arity == 1 ? "one argument" : "two arguments"));
        }
        Expression first = arguments.get(0);
        return switch (name) {
            case "length" -> length(value(first));
            case "count" -> count(nodes(first));
            case "value" -> only(nodes(first));
            case "match" ->
                regex(
                        value(first),
                        value(arguments.get(1)),
                        (pattern, text) -> pattern.matcher(text).matches());
            default ->
                regex(
                        value(first),
                        value(arguments.get(1)),
                        (pattern, text) -> pattern.matcher(text).find());
        };
    }

    private static Value length(Value argument) {
        return (current, root) -> {
            Node node = argument.of(current, root);
            if (node == null || (node.isScalar() && !node.isString())) {
                return null;
            }
            String text = node.text();
            return NodeTrees.fromPlain(node.isString() ? text.codePointCount(0, text.length()) : node.size(), COMPUTED);
        };
    }

    private static Value count(JsonPath path) {
        return (current, root) -> NodeTrees.fromPlain(path.select(current, root).size(), COMPUTED);
    }

    private static Condition regex(Value subject, Value expression, BiPredicate<Pattern, String> test) {
        Map<String, Optional<Pattern>> compiled = new HashMap<>();
        return (current, root) -> {
            Node text = subject.of(current, root);
            Node regex = expression.of(current, root);
            if (text == null || regex == null || !text.isString() || !regex.isString()) {
                return false;
            }
            Optional<Pattern> pattern = compiled.computeIfAbsent(regex.text(), Filters::compile);
            try {
                return pattern.isPresent() && test.test(pattern.get(), text.text());
            } catch (StackOverflowError e) {
                // java.util.regex recurses once for each repeat of a group.
                throw new JsonPathException("its pattern is too costly for the text at #" + text.pointer());
            }
        };
    }

    /** An I-Regexp (RFC 9485) differs from Java's in its dot, and in having no intersection of classes. */
    private static Optional<Pattern> compile(String regex) {
        StringBuilder java = new StringBuilder();
        boolean inClass = false;
        boolean escaped = false;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            if (escaped || c == '\\') {
                escaped = !escaped;
                java.append(c);
            } else if (inClass) {
                inClass = c != ']';
                java.append(c == '&' || c == '[' ? "\\" : "").append(c);
            } else {
                inClass = c == '[';
                java.append(c == '.' ? "[^\\n\\r]" : String.valueOf(c));
            }
        }
        try {
            return Optional.of(Pattern.compile(java.toString()));
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }
}
