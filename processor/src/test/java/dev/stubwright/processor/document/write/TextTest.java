package dev.stubwright.processor.document.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.document.Sample;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import dev.stubwright.processor.load.Source;
import java.math.BigDecimal;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class TextTest {
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\n\n",
            "\t",
            "\r",
            "a",
            "word",
            ": ",
            " #",
            "- ",
            "'",
            "\"",
            "\\",
            "{",
            "[",
            "*",
            "&",
            "!",
            "%",
            "|",
            ">",
            "---",
            "...",
            "<<",
            "~",
            "null",
            "no",
            "On",
            "y",
            "true",
            "1",
            "1.10",
            "0x1F",
            "0o7",
            "1e3",
            "-",
            ".5",
            "2020-01-01",
            "12:30",
            "1_000",
            "\u00e9",
            "\u0085",
            "\u0092",
            "\u2028",
            "\uFEFF",
            "\uD83D\uDE00",
            "\\/",
            "\0",
            "\u001b",
            "k".repeat(600));

    private static Object value(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 8)) {
            case 0 -> random.nextBoolean() ? null : random.nextBoolean();
            case 1 -> BigDecimal.valueOf(random.nextLong(), random.nextInt(40) - 10);
            case 2, 3, 4 -> string(random);
            case 5 ->
                IntStream.range(0, random.nextInt(4))
                        .mapToObj(i -> value(random, depth - 1))
                        .toList();
            default -> {
                Map<String, Object> members = new LinkedHashMap<>();
                IntStream.range(0, random.nextInt(4))
                        .forEach(i -> members.put(string(random), value(random, depth - 1)));
                yield members;
            }
        };
    }

    private static String string(Random random) {
        return random.ints(random.nextInt(5), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        Random random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            Node tree = NodeTrees.fromPlain(
                    Collections.singletonMap("root", value(random, 3)), Source.empty(URI.create("file:///a")));
            for (String text : List.of(JsonText.of(tree), YamlText.of(tree))) {
                assertThat(Sample.plain(text)).as(text).isEqualTo(tree.toPlain());
            }
        }
    }

    @Test
    void stringsStayStringsForReadersOfYaml11() {
        List<String> strings = List.of("no", "On", "2020-01-01", "12:30", "1_000", "010", "0b1", ".inf", "=", "<<", "");
        Object read = new Yaml().load(YamlText.of(NodeTrees.fromPlain(strings, Source.empty(URI.create("file:///a")))));
        assertThat(read).isEqualTo(strings);
    }

    @Test
    void halfASurrogatePairIsEscapedOrReplaced() {
        Node tree = Sample.tree("[\"\\ud83dx\"]");
        assertThat(JsonText.of(tree)).contains("\"\\ud83dx\"");
        assertThat(Sample.plain(YamlText.of(tree))).isEqualTo(List.of("\uFFFDx"));
    }

    @Test
    void layoutIsTheUsualOne() {
        Node tree = Sample.tree("{b: [1.10, 0x1F, {}], a: \"x\\ny\\n\", 200: ~}");
        assertThat(YamlText.of(tree)).isEqualTo("b:\n  - 1.10\n  - 0x1F\n  - {}\na: |\n  x\n  y\n'200': null\n");
        assertThat(JsonText.of(tree))
                .isEqualTo(
                        "{\n  \"b\": [\n    1.10,\n    31,\n    {}\n  ],\n  \"a\": \"x\\ny\\n\",\n  \"200\": null\n}\n");
    }
}
