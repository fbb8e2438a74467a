package dev.stubwright.conformance;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Awkward names, texts and JSON values from a seed. */
public final class RandomJson {
    /** Few enough that a value often has the properties of a schema. */
    static final List<String> NAMES = List.of(
            "class",
            "default",
            "Builder",
            "builder",
            "Object",
            "String",
            "List",
            "Optional",
            "Unknown",
            "Schema",
            "SCHEMA",
            "Data",
            "Model",
            "Client",
            "Request",
            "Response",
            "Override",
            "java",
            "com",
            "value",
            "values",
            "type",
            "body",
            "send",
            "get",
            "hashCode",
            "getClass",
            "required",
            "optional",
            "put",
            "typed",
            "client",
            "read",
            "of",
            "additionalProperties",
            "UNRECOGNIZED",
            "+1",
            "-1",
            "1",
            "<=",
            ">=",
            "_",
            "$",
            "$L",
            "a_b",
            "aB",
            "a-b",
            "A_B",
            "AB",
            "ab",
            "a b",
            "\u540d\u524d",
            "\u00e9",
            "e\u0301",
            "\u0130",
            "\uD83D\uDE00",
            "*/",
            "\\u000a",
            "\"\"\"",
            "<b>",
            "@x",
            "x".repeat(300),
            "con",
            "record",
            "Payload",
            "Table",
            "Generated",
            "Status",
            "status",
            "Base");

    private static final List<String> PIECES = List.of(
            "a",
            "Z9",
            "word",
            " ",
            "\t",
            "/",
            "..",
            ".",
            "%",
            "%2F",
            "+",
            "&",
            "=",
            ";",
            ",",
            "?",
            "#",
            "\"",
            "\\",
            "{x}",
            "--",
            "*/",
            "\\u",
            "$L",
            "`",
            "<p>",
            "</b>",
            "&amp;",
            "{@code",
            "**",
            "[a](b)",
            "~",
            ":",
            "'",
            "\r\n",
            "\n",
            "\n\n- ",
            "\0",
            "\u007f",
            "\u00e9",
            "\u2028",
            "\uD83D\uDE00",
            "\uD83D");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1.0",
            "1.50",
            "2147483648",
            "9223372036854775808",
            "1e400",
            "-1.5E-7",
            "0.1000000000000000000000001");

    private final Random random;

    public RandomJson(Random random) {
        this.random = random;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public String text() {
        return Stream.generate(() -> pick(PIECES)).limit(random.nextInt(5)).collect(Collectors.joining());
    }

    /** Maps, lists and scalars, whose keys and strings are often among the given names. */
    Object value(List<String> names, int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 10)) {
            case 0 -> null;
            case 1 -> random.nextBoolean();
            case 2 -> new BigDecimal(pick(NUMBERS));
            case 3 -> text();
            case 4 -> pick(names);
            case 5 ->
                Stream.generate(() -> value(names, depth - 1))
                        .limit(random.nextInt(4))
                        .toList();
            default -> {
                Map<String, Object> members = new LinkedHashMap<>();
                for (int n = random.nextInt(6); n > 0; n--) {
                    members.put(random.nextInt(5) == 0 ? text() : pick(names), value(names, depth - 1));
                }
                yield members;
            }
        };
    }
}
