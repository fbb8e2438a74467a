package dev.stubwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Model;
import dev.stubwright.Schema;
import dev.stubwright.document.Document;
import dev.stubwright.document.DocumentClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shapes that overflow a stack, or never end, in a generator that expands references. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargeDescriptionsTest {
    private static final String HEAD = "openapi: 3.1.0\ninfo: {title: Large, version: '1'}\ncomponents:\n schemas:\n";

    @TempDir
    Path folder;

    @Test
    void thousandsOfFilesInOneCycle() throws IOException {
        int count = 3000;
        for (int i = 0; i < count; i++) {
            Files.writeString(
                    folder.resolve("t" + i + ".yaml"),
                    "properties: {next: {$ref: t%d.yaml}, far: {$ref: t%d.yaml}}"
                            .formatted((i + 1) % count, i * 7 % count));
        }
        Path entry = Files.writeString(folder.resolve("openapi.yaml"), HEAD + "  First: {$ref: t0.yaml}\n");

        Schema<?> first = DocumentClient.builder(Document.read(entry))
                .build()
                .description()
                .schema("First")
                .orElseThrow();
        Schema<?> schema = first;
        for (int i = 0; i < count; i++) {
            schema = schema.property("next").orElseThrow().schema();
        }
        assertThat(schema).isSameAs(first);
    }

    /** As in FHIR: every resource extends one base, and may contain any resource. */
    @Test
    void everyResourceHoldsEveryOther() throws IOException {
        int count = 150;
        StringBuilder text = new StringBuilder(HEAD)
                .append(
                        "  Base: {properties: {contained: {type: array, items: {$ref: '#/components/schemas/Any'}}}}\n");
        StringJoiner all = new StringJoiner(", ", "  Any: {oneOf: [", "]}\n");
        for (int i = 0; i < count; i++) {
            text.append(
                    "  R%d: {allOf: [{$ref: '#/components/schemas/Base'}, {properties: {kind: {const: r%d}, subject: {$ref: '#/components/schemas/R%d'}}}]}\n"
                            .formatted(i, i, (i + 1) % count));
            all.add("{$ref: '#/components/schemas/R" + i + "'}");
        }
        Build build = build(text.append(all));

        assertThat(build.faults()).isEmpty();
        assertThat(build.classes()).hasSizeLessThan(3 * count);
    }

    /** Each level names the next twice, so there are 2^40 paths to the last. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "allOf | [/a: must be of type string, but is a number, /b: must be of type string, but is a number]",
                "oneOf | [(root): fits no variant of oneOf]",
                "anyOf | [(root): fits no variant of anyOf]"
            })
    void diamonds(String keyword, String violations) throws IOException {
        StringBuilder text = new StringBuilder(HEAD);
        for (int i = 0; i < 40; i++) {
            for (String side : List.of("A", "B")) {
                text.append("  %s%d: {%s: [{$ref: '#/components/schemas/A%d'}, {$ref: '#/components/schemas/B%4$d'}]}\n"
                        .formatted(side, i, keyword, i + 1));
            }
        }
        Build build = build(
                text.append("  A40: {properties: {a: {type: string}}}\n  B40: {properties: {b: {type: string}}}\n"));

        assertThat(build.faults()).isEmpty();
        Schema<?> top = build.clientBuilder().build().description().schema("A0").orElseThrow();
        assertThat(((Model) top.fromJson("{\"a\":\"x\"}")).get("a")).isEqualTo("x");
        assertThat(top.validate(Map.of("a", 1, "b", 2))).hasToString(violations);
    }

    /** The links may be written in either order, and may close a ring. */
    @ParameterizedTest
    @CsvSource({"allOf, 1, 3001", "allOf, -1, 3001", "allOf, 1, 3000", "oneOf, 1, 3001"})
    void aChainOfThousandsIsRefused(String keyword, int step, int ring) throws IOException {
        StringBuilder text = new StringBuilder(HEAD).append("    S3000: {properties: {a: {type: string}}}\n");
        for (int i = 0; i < 3000; i++) {
            text.append("    S%d: {%s: [{$ref: '#/components/schemas/S%d'}], properties: {p%1$d: {type: string}}}\n"
                    .formatted(i, keyword, Math.floorMod(i + step, ring)));
        }

        assertThat(build(text).errors())
                .singleElement()
                .asString()
                .contains("limit-exceeded", "a chain of more than 200");
    }

    @Test
    void aLongChainHasSubtypesToAStatedDepth() throws IOException {
        StringBuilder text = new StringBuilder(HEAD).append("    S1: {properties: {a: {type: string}}}\n");
        for (int i = 2; i <= 25; i++) {
            text.append("    S%d: {allOf: [{$ref: '#/components/schemas/S%d'}]}\n".formatted(i, i - 1));
        }
        Build build = Build.of(Files.writeString(folder.resolve("openapi.yaml"), text), ", edition = 2", Map.of());
        Class<?> root = build.load(Build.PACKAGE + ".model.S1");

        assertThat(build.faults()).isEmpty();
        assertThat(root).isAssignableFrom(build.load(Build.PACKAGE + ".model.S24"));
        assertThat(build.load(Build.PACKAGE + ".model.S25").getInterfaces()).isEmpty();
    }

    @Test
    void inlineNestingNearTheLimit() throws IOException {
        int depth = 200;
        assertThat(build(HEAD + "  Deep: " + "{properties: {inner: ".repeat(depth) + "{type: string}"
                                + "}}".repeat(depth))
                        .faults())
                .isEmpty();
        assertThat(build(HEAD + "  Deep: {properties: {a: " + "{type: array, items: ".repeat(2 * depth)
                                + "{type: string}" + "}".repeat(2 * depth + 2))
                        .faults())
                .isEmpty();
    }

    @Test
    void moreMembersThanAClassFileHolds() throws IOException {
        String properties = IntStream.range(0, 2000)
                .mapToObj(i -> "p" + i + ": {type: integer}")
                .collect(Collectors.joining(", "));
        String parameters = IntStream.range(0, 300)
                .mapToObj(i -> "{name: q" + i + ", in: query, required: true, schema: {type: integer}}")
                .collect(Collectors.joining(", "));

        assertThat(build(HEAD + "  Wide: {description: " + "long ".repeat(30_000) + ", properties: {" + properties
                                + "}}\npaths: {/a: {get: {parameters: [" + parameters
                                + "], responses: {204: {description: none}}}}}")
                        .faults())
                .isEmpty();
    }

    private Build build(CharSequence description) throws IOException {
        return Build.of(Files.writeString(folder.resolve("openapi.yaml"), description));
    }
}
