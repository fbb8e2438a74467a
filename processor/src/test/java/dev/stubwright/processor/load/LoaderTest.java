package dev.stubwright.processor.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.SourcePlace;
import dev.stubwright.processor.document.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoaderTest {
    private static final String YAML = "title: Caf\u00e9 \u20ac\ntext: |\n  one\n  two\nsize: 2\n";
    private static final String JSON =
            "{\n\t\"title\": \"Caf\u00e9 \u20ac\",\n\t\"text\": \"one\\ntwo\\n\",\n\t\"size\": 2\n}\n";

    @TempDir
    Path folder;

    private LoadedFile load(String name, byte[] bytes) throws Exception {
        return new Loader(List.of())
                .load(Files.write(folder.resolve(name), bytes).toUri());
    }

    private LoadException failure(String name, String text) {
        return catchThrowableOfType(LoadException.class, () -> load(name, text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "NO, STRING",
        "on, STRING",
        "2020-01-01, STRING",
        "1_000, STRING",
        "12:30, STRING",
        ".inf, STRING",
        "!!str 1, STRING",
        "1.10, NUMBER",
        "010, NUMBER",
        "0x1F, NUMBER",
        "1e3, NUMBER",
        "True, BOOLEAN",
        "~, NULL"
    })
    void scalarsAreTypedByYaml12(String written, Node.Kind kind) {
        Node value = Sample.tree("a: " + written).get("a");
        assertThat(value.kind()).isEqualTo(kind);
        assertThat(written).endsWith(value.text());
    }

    @Test
    void keysKeepTheirSpellingAndNumbersTheirDigits() {
        Node root = Sample.tree("200: 0.1000000000000000000000001\nno: 010\n1.10: 0x1F\nnull: 0o17");
        assertThat(root.keys()).containsExactly("200", "no", "1.10", "null");
        assertThat(root.children())
                .extracting(value -> value.number().toString())
                .containsExactly("0.1000000000000000000000001", "10", "31", "15");
    }

    @Test
    void aliasesAreCopiedAndMergeKeysMerged() {
        Node root = Sample.tree("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: *a");
        assertThat(root.get("c").toPlain()).isEqualTo(Sample.plain("{x: 3, y: 1, z: 2}"));
        assertThat(root.get("d").get("x").pointer()).isEqualTo("/d/x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingAndLineEndGivesTheSameTree(String charset) throws Exception {
        for (String text :
                List.of(YAML, JSON, "---\n" + YAML, "# Hello\n---\n" + JSON, "// Hello\n" + JSON, YAML + "---\n")) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String lineEnd : List.of("\n", "\r\n")) {
                    byte[] bytes = (mark + text.replace("\n", lineEnd)).getBytes(charset);
                    assertThat(load("no extension", bytes).root().toPlain())
                            .as(text)
                            .isEqualTo(Sample.plain(YAML));
                }
            }
        }
    }

    @Test
    void bytesThatAreNotUtf8AreWindows1252WithAWarning() throws Exception {
        LoadedFile file = load("old.yaml", YAML.getBytes("windows-1252"));
        Diagnostics diagnostics = new Diagnostics();
        file.reportWarnings(diagnostics);
        assertThat(file.root().toPlain()).isEqualTo(Sample.plain(YAML));
        assertThat(diagnostics.all())
                .singleElement()
                .extracting(Diagnostic::headline)
                .asString()
                .contains("old.yaml:1:11", "[file-encoding]");
    }

    @Test
    void charactersThatYaml11TreatsApartAreText() {
        for (String odd : List.of("\u0085", "\u0092", "\u2028", "\u2029", "\u007f", "\uFFFD")) {
            Node root = Sample.tree("a: 'x" + odd + "y'\nb: |\n  x" + odd + "y\nc: x" + odd + "y");
            assertThat(root.children())
                    .extracting(value -> value.text().strip())
                    .containsOnly("x" + odd + "y");
            assertThat(root.get("c").line()).isEqualTo(4);
        }
    }

    @Test
    void emojiSurviveTheEndOfABuffer() {
        for (String shift : List.of("", "x")) {
            String text = shift + "\uD83D\uDE00".repeat(3000);
            assertThat(Sample.tree("a: " + text).string("a")).isEqualTo(text);
        }
    }

    @Test
    void jsonsEscapesAndTabsAreYamlToo() {
        assertThat(Sample.plain("a: \"x\\/y\"\nb:\tc\t# note\nd: [1,\t2]\n"))
                .isEqualTo(Sample.plain("{a: x/y, b: c, d: [1, 2]}"));
    }

    @Test
    void tabsAndBackslashesInTextStay() {
        Node root = Sample.tree("a: x\ty\\/\nb: 'x\ty\\/'\nc: \"x\ty\\\\/\"\nd: |-\n  x\ty\\/\n");
        assertThat(root.children()).extracting(Node::text).containsOnly("x\ty\\/");
        assertThat(Sample.tree("a: |\n  x\t\n  \ty\n  \t# z\n").string("a")).isEqualTo("x\t\n\ty\n\t# z\n");
        assertThat(failure("tab.yaml", "a:\n\tb: 1")).hasMessageContaining("TAB");
    }

    @Test
    void aLineOfTabsAloneIsBlank() {
        assertThat(Sample.plain("a: 'b'\t\n\t\nc:\n  - d\n \t\n\t# note\n  - e\n"))
                .isEqualTo(Sample.plain("{a: b, c: [d, e]}"));
    }

    @Test
    void theLastOfARepeatedKeyWins() throws Exception {
        for (String text : List.of("a: 1\na: 2", "{\"a\": 1,\n\"a\": 2}")) {
            LoadedFile file = load("twice", text.getBytes(UTF_8));
            assertThat(file.root().string("a")).isEqualTo("2");
            assertThat(file.repeatedKeys()).extracting(Node::line).containsExactly(2);
        }
    }

    @Test
    void aNodeKnowsItsPlace() {
        for (String text : List.of("a/b:\n  - x\n  - c~: 1", "{\"a/b\": [\n\"x\",\n   {\"c~\": 1}]}")) {
            Node node = Pointers.find(Sample.tree(text), "/a~1b/1/c~0");
            assertThat(node.pointer()).isEqualTo("/a~1b/1/c~0");
            assertThat(node.location()).endsWith("sample.yaml:3:5");
            assertThat(node.excerpt()).containsExactly(text.lines().toList().get(2), "    ^");
        }
    }

    @Test
    void theExcerptOfAMinifiedFileIsShort() {
        Node node = Sample.tree("{\"a\": \"" + "x".repeat(9000) + "\", \"b\": \"" + "y".repeat(9000) + "\"}")
                .get("b");
        List<String> excerpt = node.excerpt();
        assertThat(excerpt.get(0)).startsWith("...").endsWith("...").hasSizeLessThan(200);
        assertThat(excerpt.get(0).substring(excerpt.get(1).indexOf('^'))).startsWith("\"b\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.yaml | a: 1\\nb: c: d             | 2 | Invalid YAML
            a.yaml | a: 1\\nb: *nope            | 2 | no anchor
            a.yaml | a: &a\\n  b: *a            | 2 | its own anchor
            a.yaml | a: 1\\n---\\nb: 2          | 3 | more than one YAML document
            a.yaml | a: 1\\n{b}: 2              | 2 | key must be a scalar
            a.yaml | a: 1\\nb: x\1y             | 2 | U+0001
            a.json | {"a": 1\\n"b": 2}          | 2 | Invalid JSON
            a.json | {"a": 1}\\n{}              | 2 | after the end
            a.json | {\\n"a": [1                | 2 | Invalid JSON
            """)
    void badSyntaxHasItsLine(String name, String text, int line, String message) {
        LoadException e = failure(name, text.replace("\\n", "\n"));
        assertThat(e.rule()).isEqualTo(Rule.SYNTAX);
        assertThat(e.place().line()).isEqualTo(line);
        assertThat(e).hasMessageContaining(message);
    }

    @Test
    void aMissingFileOrAFolderIsUnreadable() {
        Loader loader = new Loader(List.of());
        assertThatThrownBy(() -> loader.load(folder.resolve("none.yaml").toUri()))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> loader.load(folder.toUri())).hasMessageContaining("not a regular file");
    }

    @Test
    void nestingIsBounded() {
        String deepest = "[".repeat(Limits.DEPTH) + "1" + "]".repeat(Limits.DEPTH);
        assertThat(NodeTrees.height(Sample.tree(deepest))).isEqualTo(Limits.DEPTH);
        for (String text : List.of(
                "[".repeat(100_000),
                "a: " + "[".repeat(100_000),
                "- ".repeat(100_000),
                "a: &a " + deepest.substring(1, deepest.length() - 1) + "\nb: [*a]")) {
            assertThat(failure("deep", text).rule()).isEqualTo(Rule.LIMIT_EXCEEDED);
        }
    }

    @Test
    void aliasExpansionIsBounded() {
        StringBuilder text = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 30; i++) {
            text.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
        }
        assertThat(failure("laughs.yaml", text.toString())).hasMessageContaining("Aliases expand to more than");
    }

    @Test
    void aStrayByteLeavesTheRestAsUtf8() throws Exception {
        byte[] bytes = "a: gr\u00f6\u00dfe\nb: it?s".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0x92;
        LoadedFile file = load("a.yaml", bytes);

        assertThat(file.root().toPlain()).isEqualTo(Map.of("a", "gr\u00f6\u00dfe", "b", "it\u2019s"));
        SourcePlace stray =
                file.root().source().atByte(file.root().source().encoding().firstNonUtf8());
        assertThat(List.of(stray.line(), stray.column())).containsExactly(2, 6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```yaml\na:\n  b: [1]\n```\n",
                "\r\n~~~\r\na:\r\n  b: [1]\r\n~~~",
                "```json\n{\"a\": {\"b\": [1]}}\n```",
                "a:\n\u00a0\u00a0b: [1]",
                "a:\n \u00a0b:\n\u00a0 -\u00a01",
                "{\n\u00a0\"a\":\u00a0{\"b\": [1]}}"
            })
    void whatPastingAddsIsSkippedWithAWarning(String text) throws Exception {
        LoadedFile file = load("a.yaml", text.getBytes(UTF_8));

        assertThat(file.root().toPlain()).isEqualTo(Sample.plain("a: {b: [1]}"));
        assertThat(file.slips()).extracting(LoadException::rule).containsExactly(Rule.PASTED_TEXT);
    }

    @Test
    void fencesAndHardSpacesInProseAreProse() throws Exception {
        LoadedFile file = load("a.yaml", "a: |\n  ```\n  \u00a0x\n  ```\n".getBytes(UTF_8));

        assertThat(file.root().string("a")).isEqualTo("```\n\u00a0x\n```\n");
        assertThat(file.slips()).isEmpty();
    }

    @Test
    void aFenceAfterProseIsNamed() {
        assertThat(failure("a.yaml", "Here it is:\n\n```yaml\na: 1\n```")).hasMessageContaining("Markdown fence");
    }

    @Test
    void bareInfinityInJsonIsAStringWithAWarning() throws Exception {
        LoadedFile file = load("a.json", "{\"a\": -Infinity, \"b\": NaN, \"c\": 1e999}".getBytes(UTF_8));

        assertThat(file.root().children())
                .extracting(Node::kind)
                .containsExactly(Node.Kind.STRING, Node.Kind.STRING, Node.Kind.NUMBER);
        assertThat(file.slips())
                .singleElement()
                .extracting(LoadException::getMessage)
                .asString()
                .contains("-Infinity");
        assertThat(failure("b.json", "{\"a\": +1}")).hasMessageNotContaining("Feature");
    }
}
