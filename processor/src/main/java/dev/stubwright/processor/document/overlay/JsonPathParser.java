package dev.stubwright.processor.document.overlay;

import dev.stubwright.processor.document.overlay.Filters.Condition;
import dev.stubwright.processor.document.overlay.Filters.Expression;
import dev.stubwright.processor.document.overlay.JsonPath.Segment;
import dev.stubwright.processor.document.overlay.JsonPath.Selector;
import dev.stubwright.processor.load.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The grammar of RFC 9535, by recursive descent. */
final class JsonPathParser {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,15}");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]{1,8})?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_\\x{80}-\\x{10FFFF}][\\w\\x{80}-\\x{10FFFF}]*");
    private static final Pattern WORD = Pattern.compile("[a-z][a-z0-9_]*");
    private static final Pattern OPERATOR = Pattern.compile("==|!=|<=|>=|<|>");
    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{4}");
    private static final long MAX_INDEX = (1L << 53) - 1;
    private static final int MAX_NESTING = 100;

    private final String text;
    private int at;
    private int nesting;

    JsonPathParser(String text) {
        this.text = text;
    }

    JsonPath parse() {
        expect("$");
        JsonPath path = query(false);
        if (at < text.length()) {
            throw expected(
                    text.charAt(at) == '-' ? "brackets around a name with a hyphen, as in ['x-name']," : "'.' or '['");
        }
        return path;
    }

    private JsonPath query(boolean relative) {
        List<Segment> segments = new ArrayList<>();
        while (true) {
            int before = at;
            skipBlanks();
            boolean descendants = take("..");
            if (take("[")) {
                segments.add(bracketed(descendants));
            } else if (descendants || take(".")) {
                segments.add(shorthand(descendants));
            } else {
                at = before;
                return new JsonPath(relative, segments);
            }
        }
    }

    private Segment shorthand(boolean descendants) {
        if (take("*")) {
            return new Segment(descendants, false, List.of(JsonPath.wildcard()));
        }
        String name = take(NAME);
        if (name == null) {
            throw expected("a name (one that starts with a digit or a symbol goes in brackets, as in ['200'])");
        }
        return new Segment(descendants, !descendants, List.of(JsonPath.name(name)));
    }

    private Segment bracketed(boolean descendants) {
        List<Selector> selectors = new ArrayList<>();
        boolean singular;
        do {
            skipBlanks();
            singular = addSelector(selectors);
            skipBlanks();
        } while (take(","));
        expect("]");
        return new Segment(descendants, singular && !descendants && selectors.size() == 1, selectors);
    }

    /** Tells whether the selector picks at most one node. */
    private boolean addSelector(List<Selector> selectors) {
        if (atQuote()) {
            selectors.add(JsonPath.name(string()));
            return true;
        }
        if (take("*")) {
            selectors.add(JsonPath.wildcard());
            return false;
        }
        if (take("?")) {
            selectors.add(JsonPath.filter(Filters.condition(or())));
            return false;
        }
        Long start = integer();
        if (take(":")) {
            Long end = integer();
            Long step = take(":") ? integer() : null;
            selectors.add(JsonPath.slice(start, end, step == null ? 1 : step));
            return false;
        }
        if (start == null) {
            throw expected("a quoted name, an index, a slice, '*' or a filter");
        }
        selectors.add(JsonPath.index(start));
        return true;
    }

    private @Nullable Long integer() {
        skipBlanks();
        String digits = take(INTEGER);
        if (digits != null && (Long.parseLong(digits) > MAX_INDEX || Long.parseLong(digits) < -MAX_INDEX)) {
            throw expected("a smaller number");
        }
        skipBlanks();
        return digits == null ? null : Long.valueOf(digits);
    }

    private Expression or() {
        if (++nesting > MAX_NESTING) {
            throw new JsonPathException("it is nested more than " + MAX_NESTING + " levels deep");
        }
        List<Expression> terms = separated("||", this::and);
        nesting--;
        if (terms.size() == 1) {
            return terms.get(0);
        }
        List<Condition> any = terms.stream().map(Filters::condition).toList();
        return (Condition) (current, root) -> any.stream().anyMatch(term -> term.holds(current, root));
    }

    private Expression and() {
        List<Expression> terms = separated("&&", this::basic);
        if (terms.size() == 1) {
            return terms.get(0);
        }
        List<Condition> all = terms.stream().map(Filters::condition).toList();
        return (Condition) (current, root) -> all.stream().allMatch(term -> term.holds(current, root));
    }

    private List<Expression> separated(String separator, Supplier<Expression> term) {
        List<Expression> terms = new ArrayList<>();
        do {
            skipBlanks();
            terms.add(term.get());
            skipBlanks();
        } while (take(separator));
        return terms;
    }

    private Expression basic() {
        if (take("!")) {
            skipBlanks();
            Condition negated = take("(") ? parenthesised() : Filters.condition(operand());
            return (Condition) (current, root) -> !negated.holds(current, root);
        }
        if (take("(")) {
            return parenthesised();
        }
        Expression left = operand();
        skipBlanks();
        String operator = take(OPERATOR);
        skipBlanks();
        return operator == null ? left : Filters.comparison(left, operator, operand());
    }

    private Condition parenthesised() {
        Condition inner = Filters.condition(or());
        expect(")");
        return inner;
    }

    private Expression operand() {
        if (take("@") || take("$")) {
            return new Filters.Query(query(text.charAt(at - 1) == '@'));
        }
        if (atQuote()) {
            return Filters.literal(string());
        }
        String number = take(NUMBER);
        if (number != null && number.length() < Limits.NUMBER_LENGTH / 2) {
            return Filters.literal(new BigDecimal(number));
        }
        String word = take(WORD);
        if (word != null && take("(")) {
            List<Expression> arguments = separated(",", this::or);
            expect(")");
            return Filters.function(word, arguments);
        }
        return switch (word == null ? "" : word) {
            case "true" -> Filters.literal(true);
            case "false" -> Filters.literal(false);
            case "null" -> Filters.literal(null);
            default -> throw expected("a query, a literal or a function");
        };
    }

    private boolean atQuote() {
        return text.startsWith("'", at) || text.startsWith("\"", at);
    }

    private String string() {
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        while (!take(String.valueOf(quote))) {
            if (at >= text.length() || text.charAt(at) < ' ') {
                throw expected("the closing quote");
            }
            char c = text.charAt(at++);
            value.append(c == '\\' ? escape(quote) : c);
        }
        if (value.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw expected("both halves of a surrogate pair");
        }
        return value.toString();
    }

    private char escape(char quote) {
        String hex = take("u") ? take(HEX) : "";
        if (hex != null && !hex.isEmpty()) {
            return (char) Integer.parseInt(hex, 16);
        }
        int known = hex != null && at < text.length() ? ("bfnrt/\\" + quote).indexOf(text.charAt(at++)) : -1;
        if (known < 0) {
            throw expected("a known escape");
        }
        return ("\b\f\n\r\t/\\" + quote).charAt(known);
    }

    private void skipBlanks() {
        while (at < text.length() && " \t\n\r".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private @Nullable String take(Pattern token) {
        Matcher matcher = token.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private void expect(String token) {
        if (!take(token)) {
            throw expected("'" + token + "'");
        }
    }

    private JsonPathException expected(String what) {
        return new JsonPathException("expected " + what + " at character " + (at + 1));
    }
}
