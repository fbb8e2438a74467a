package dev.stubwright.internal.validate;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** ECMA-262 regular expressions on Java's engine, translated where the two dialects differ. */
public final class EcmaPatterns {
    private static final String SPACE = "\\t-\\r\\p{Zs}\\u2028\\u2029\\uFEFF";
    private static final Pattern QUANTIFIER = Pattern.compile("\\{\\d+(,\\d*)?}");
    private static final Map<String, Optional<Pattern>> COMPILED = new ConcurrentHashMap<>();

    private EcmaPatterns() {}

    /** Whether the pattern occurs in the text. One that cannot be compiled, or run on so long a text, asks nothing. */
    public static boolean finds(String pattern, String text) {
        Optional<Pattern> compiled = COMPILED.computeIfAbsent(pattern, EcmaPatterns::compile);
        try {
            return compiled.isEmpty() || compiled.get().matcher(text).find();
        } catch (StackOverflowError tooLong) {
            return true;
        }
    }

    public static Optional<Pattern> compile(String pattern) {
        try {
            return Optional.of(Pattern.compile(translate(pattern)));
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }

    private static String translate(String pattern) {
        StringBuilder java = new StringBuilder();
        boolean inClass = false;
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            if (c == '\\' && at < pattern.length()) {
                at = escape(pattern, at, inClass, java);
            } else if (inClass) {
                inClass = c != ']';
                java.append(c == '[' || c == '&' ? "\\" : "").append(c);
            } else if (c == '[' && (pattern.startsWith("]", at) || pattern.startsWith("^]", at))) {
                java.append(pattern.charAt(at) == '^' ? "(?s:.)" : "(?!)");
                at = pattern.indexOf(']', at) + 1;
            } else {
                inClass = c == '[';
                boolean literalBrace = c == '{'
                        && !QUANTIFIER
                                .matcher(pattern)
                                .region(at - 1, pattern.length())
                                .lookingAt();
                java.append(
                        switch (c) {
                            case '$' -> "\\z";
                            case '.' -> "[^\\n\\r\\u2028\\u2029]";
                            default -> literalBrace ? "\\{" : String.valueOf(c);
                        });
            }
        }
        return java.toString();
    }

    /** Translates the escape whose letter stands at this index, and returns the index after it. */
    private static int escape(String pattern, int at, boolean inClass, StringBuilder java) {
        char letter = pattern.charAt(at);
        int close = pattern.startsWith("{", at + 1) ? pattern.indexOf('}', at) : -1;
        if (close > 0 && (letter == 'u' || letter == 'p' || letter == 'P')) {
            String name = pattern.substring(at + 2, close);
            java.append(letter == 'u' ? "\\x{" + name + "}" : "\\" + letter + "{" + property(name) + "}");
            return close + 1;
        }
        if (letter == 'c' && at + 1 < pattern.length()) {
            java.append("\\x{")
                    .append(Integer.toHexString(pattern.charAt(at + 1) % 32))
                    .append('}');
            return at + 2;
        }
        java.append(
                switch (letter) {
                    case 's' -> inClass ? SPACE : "[" + SPACE + "]";
                    case 'S' -> "[^" + SPACE + "]";
                    case 'v' -> "\\x0B";
                    case '0' -> "\\x00";
                    case 'b' -> inClass ? "\\x08" : "\\b";
                    default -> "\\" + letter;
                });
        return at + 1;
    }

    private static String property(String name) {
        return switch (name) {
            case "Number" -> "N";
            case "digit", "Decimal_Number" -> "Nd";
            case "Uppercase_Letter" -> "Lu";
            case "Lowercase_Letter" -> "Ll";
            case "Mark" -> "M";
            case "Symbol" -> "S";
            case "Separator" -> "Z";
            default -> name.length() <= 2 || name.contains("=") || name.startsWith("Is") ? name : "Is" + name;
        };
    }
}
