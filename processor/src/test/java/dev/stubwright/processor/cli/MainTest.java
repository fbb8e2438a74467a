package dev.stubwright.processor.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.document.Sample;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Sample sample;
    private String good;
    private String faulty;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        sample = new Sample(folder);
        sample.write("pet.yaml", "{title: Caf\u00e9, properties: {name: {type: string}}}");
        good = sample.write("good.yaml", Sample.document("3.1", """
                components: {schemas: {Pet: {$ref: pet.yaml}}}
                paths: {/pets: {get: {operationId: listPets, tags: [pets]}}}
                """)).toString();
        faulty = sample.write("faulty.yaml", Sample.document("3.1", "components: {schemas: {A: {$ref: gone.yaml}}}"))
                .toString();
    }

    private int run(String... words) {
        out.reset();
        err.reset();
        return Main.run(List.of(words), new PrintStream(out, true, US_ASCII), new PrintStream(err, true, UTF_8));
    }

    @Test
    void checkExitsByItsFindings() {
        assertThat(run("check", good)).isZero();
        assertThat(out.toString(UTF_8).strip()).isEqualTo("0 errors, 0 warnings");
        assertThat(run("check", faulty)).isEqualTo(1);
        assertThat(out.toString(UTF_8))
                .contains("error: ", "faulty.yaml:3:28", "[unresolved-reference]", "1 error, 0 warnings");
    }

    @Test
    void checkTakesSeveritiesAndListsAllOnRequest() {
        String file = sample.write(
                        "tags.yaml", Sample.document("3.1", "paths: {}\ntags:\n" + "- name: a\n".repeat(201)))
                .toString();
        assertThat(run("check", file, "--all")).isEqualTo(1);
        assertThat(out.toString(UTF_8).lines()).hasSize(201);
        assertThat(run("check", "--ignore=duplicate-tag", file)).isZero();
    }

    @Test
    void bundleWritesOneUtf8DocumentAndNothingElse() {
        Path overlay = sample.write(
                "o.yaml",
                "{overlay: 1.0.0, actions: [{target: $.paths, remove: true}, {target: $.none, remove: true}]}");
        Object expected = Sample.plain(Sample.document(
                "3.1", "components: {schemas: {Pet: {title: Caf\u00e9, properties: {name: {type: string}}}}}"));
        assertThat(run("bundle", good, "--overlay", overlay.toString())).isZero();
        assertThat(Sample.plain(out.toString(UTF_8))).isEqualTo(expected);
        assertThat(err.toString(UTF_8)).startsWith("warning: ");

        assertThat(run("bundle", good, "--json")).isZero();
        assertThat(out.toString(UTF_8)).startsWith("{");
        assertThat(run("bundle", faulty)).isEqualTo(1);
        assertThat(out.size()).isZero();
    }

    @Test
    void generateWritesSourcesOrNothing() {
        Path sources = folder.resolve("out");
        assertThat(run("generate", faulty, "--package", "com.example.pets", "--out", sources.toString()))
                .isEqualTo(1);
        assertThat(sources).doesNotExist();

        assertThat(run("generate", good, "--package", "com.example.pets", "--out", sources.toString(), "--name", "Zoo"))
                .isZero();
        assertThat(sources.resolve("com/example/pets/ZooClient.java")).content().contains("PetsApi pets()");
        assertThat(sources.resolve("com/example/pets/model/Pet.java")).exists();
    }

    @Test
    void helpNamesEveryCommand() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString(UTF_8)).contains("check FILE", "bundle FILE", "generate FILE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | A command is missing
            chekc GOOD                | Did you mean 'check'?
            check                     | one FILE
            check GOOD GOOD           | one FILE
            check GOOD --json         | no option --json
            check GOOD --ignore nope  | unknown rule
            check absent.yaml         | no file absent.yaml
            bundle GOOD --overlay     | needs a value
            generate GOOD --out o     | needs --package
            generate GOOD --out o --package a.class      | no Java package name
            generate GOOD --out o --package a --tag pest | Did you mean 'pets'?
            """)
    void aWrongCallExitsWithTwo(String line, String message) {
        String[] words = Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("GOOD", good))
                .toArray(String[]::new);
        assertThat(run(words)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains(message);
        assertThat(out.size()).isZero();
    }
}
