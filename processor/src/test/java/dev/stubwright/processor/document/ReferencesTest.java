package dev.stubwright.processor.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.check.Checker;
import dev.stubwright.processor.document.write.Bundler;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Pointers;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencesTest {
    @TempDir
    Path folder;

    private Sample sample;

    @BeforeEach
    void start() {
        sample = new Sample(folder);
    }

    private static Node follow(LoadedDescription description, String pointer) {
        return description.follow(Pointers.find(description.root(), pointer));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#/x-a/a~1b {c}~0",
                "#/x-a/a~1b%20%7Bc%7D~0",
                "openapi.yaml#/x-a/a~1b {c}~0",
                "#/x-list/1",
                "#/x-a/100%"
            })
    void pointersAreReadAsPeopleEscapeThem(String reference) {
        LoadedDescription description = sample.load(
                "3.0",
                "x-a: {'a/b {c}~': {title: found}, 100%: {title: found}}\nx-list: [0, {title: found}]\nx-use: {$ref: '"
                        + reference + "'}");
        assertThat(follow(description, "/x-use").string("title")).isEqualTo("found");
    }

    @Test
    void aReferenceIsRelativeToItsOwnFileWhichIsReadOnce() {
        sample.write("my models/pet.yaml", "items: {$ref: '#/Tag'}\nTag: {$ref: '../common/tag.json'}");
        sample.write("common/tag.json", "{\"title\": \"tag\"}");
        LoadedDescription description = sample.load(
                "3.0",
                "x-a: {$ref: 'my models/pet.yaml'}\nx-b: {$ref: './common/../my%20models/pet.yaml#'}\nx-c: {$ref: 'common\\tag.json'}");
        Node pet = follow(description, "/x-a");
        assertThat(follow(description, "/x-b")).isSameAs(pet);
        assertThat(description.follow(pet.get("items"))).isNotNull().isSameAs(follow(description, "/x-c"));
    }

    @Test
    void referencesWorkInsideAJar() throws IOException {
        Path jar = folder.resolve("my api.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("api/openapi.yaml"));
            out.write(Sample.document("3.1", "x-a: {$ref: '../m\u00f6dels/a pet.yaml#/Pet'}")
                    .getBytes(UTF_8));
            out.putNextEntry(new ZipEntry("m\u00f6dels/a pet.yaml"));
            out.write("Pet: {title: pet}".getBytes(UTF_8));
        }
        LoadedDescription description = LoadedDescription.load(
                URI.create("jar:" + jar.toUri() + "!/api/openapi.yaml"), List.of(), List.of(), sample.diagnostics());
        assertThat(follow(description, "/x-a").string("title")).isEqualTo("pet");
    }

    @Test
    void idsAndAnchorsAreFoundWithoutFetching() {
        sample.write("other.yaml", "{$id: 'https://example.com/other', title: other}");
        LoadedDescription description = sample.load("3.1", """
                components:
                  schemas:
                    Pet:
                      $id: https://example.com/pet
                      $defs: {name: {$anchor: name, title: name}}
                      properties:
                        byAnchor: {$ref: '#name'}
                        byPointer: {$ref: '#/$defs/name'}
                        sibling: {$ref: tag}
                        elsewhere: {$ref: other}
                    Tag: {$id: 'https://example.com/tag', title: tag}
                    Other: {$ref: other.yaml}
                """);
        assertThat(description.schemas().get(0).members("properties"))
                .extracting(property -> description.follow(property).string("title"))
                .containsExactly("name", "name", "tag", "other");
        assertThat(sample.findings()).isEmpty();
    }

    @Test
    void selfIsTheBaseOfADocument() {
        LoadedDescription description = sample.load(
                "3.2",
                "$self: https://example.com/api/main\nx-a: {title: a}\nx-use: {$ref: 'https://example.com/api/main#/x-a'}");
        assertThat(follow(description, "/x-use").string("title")).isEqualTo("a");
    }

    @Test
    void aPointerPassesThroughAReferenceToASection() {
        sample.write("schemas.yaml", "Pet: {$ref: animal.yaml}");
        sample.write("animal.yaml", "title: pet");
        LoadedDescription description = sample.load(
                "3.0", "components: {schemas: {$ref: schemas.yaml}}\nx-use: {$ref: '#/components/schemas/Pet'}");
        assertThat(description.schemas()).extracting(Node::key).containsExactly("Pet");
        assertThat(description.componentName(follow(description, "/x-use"))).isEqualTo("Pet");
    }

    @Test
    void aTargetGoesByItsComponentOrTokenOrFile() {
        sample.write("listed.yaml", "{}");
        sample.write("loose.yaml", "{Tag: {}, list: [{}]}");
        LoadedDescription description = sample.load("3.1", """
                components: {schemas: {Zebra: {$ref: listed.yaml}, Pet: {$ref: listed.yaml}}}
                x-uses: [{$ref: listed.yaml}, {$ref: loose.yaml}, {$ref: 'loose.yaml#/Tag'}, {$ref: 'loose.yaml#/list/0'}]
                """);
        assertThat(description.root().items("x-uses"))
                .extracting(use -> description.componentName(description.follow(use)))
                .containsExactly("Pet", "loose", "Tag", null);
    }

    @Test
    void aDiscriminatorMayNameASchemaOrAFile() {
        sample.write("dog.yaml", "title: dog");
        LoadedDescription description =
                sample.load("3.0", "components: {schemas: {Cat: {title: cat}}}\nx-mapping: {c: Cat, d: dog.yaml}");
        assertThat(description.root().members("x-mapping"))
                .extracting(value -> description.resolve(value).string("title"))
                .containsExactly("cat", "dog");
    }

    @Test
    void whatStandsBesideAReferenceWinsWhenMerged() {
        LoadedDescription description = sample.load("3.1", "x-a: {p: 1, q: 1}\nx-b: {$ref: '#/x-a', q: 2}");
        assertThat(description.merged(description.root().get("x-b")).toPlain()).isEqualTo(Sample.plain("{p: 1, q: 2}"));
    }

    @Test
    void aDanglingReferenceSuggestsTheNearestName() {
        LoadedDescription description =
                sample.load("3.1", "components: {schemas: {Rake: {}}}\nx-use: {$ref: '#/components/schemas/Rkae'}");
        assertThat(follow(description, "/x-use")).isNull();
        assertThat(sample.message()).contains("openapi.yaml:4:9", "[unresolved-reference]", "Did you mean 'Rake'?");
    }

    @Test
    void aFaultInAnotherFileIsReportedThereAndOnlyWhenNeeded() {
        sample.write("broken.yaml", "a: 1\nb: c: d");
        LoadedDescription description = sample.load("3.1", "components: {schemas: {A: {$ref: broken.yaml}}}");
        assertThat(sample.findings()).isEmpty();
        follow(description, "/components/schemas/A");
        assertThat(sample.message()).contains("broken.yaml:2:", "[syntax]");
    }

    @Test
    void aCycleOfBareReferencesIsAnError() {
        LoadedDescription description =
                sample.load("3.1", "x-a: {$ref: '#/x-b'}\nx-b: {$ref: '#/x-a'}\nx-c: {$ref: '#/x-c/d'}");
        assertThat(follow(description, "/x-a")).isNull();
        assertThat(follow(description, "/x-c")).isNull();
        assertThat(sample.findings())
                .containsExactly("unresolved-reference /x-a/$ref", "unresolved-reference /x-c/$ref");
    }

    @Test
    void threeThousandFilesInARingAreCheckedAndBundled() {
        int files = 3000;
        for (int i = 0; i < files; i++) {
            sample.write(
                    "s" + i + ".yaml",
                    "properties: {a: {$ref: s" + (i + 1) % files + ".yaml}, b: {$ref: s" + i * 7 % files + ".yaml}}");
        }
        LoadedDescription description = sample.load("3.1", "components: {schemas: {First: {$ref: s0.yaml}}}");
        Checker.check(description, sample.diagnostics());
        Node bundle = Bundler.bundle(description, sample.diagnostics());
        assertThat(sample.findings()).isEmpty();
        assertThat(bundle.get("components").members("schemas")).hasSize(files);
    }

    @ParameterizedTest
    @CsvSource({
        "openapi: 3.0, V3_0",
        "swagger: 2.0, V2_0",
        "swagger: 2, V2_0",
        "openapi: 3.1.1, V3_1",
        "openapi: 3.2.0, V3_2"
    })
    void theVersionMayBeUnquoted(String text, Version version) {
        assertThat(Version.of(Sample.tree(text), sample.diagnostics())).isEqualTo(version);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[1]", "name: x", "swagger: '1.2'", "openapi: 4.0.0", "openapi: {}"})
    void anythingElseIsNoDescription(String text) {
        assertThat(Version.of(Sample.tree(text), sample.diagnostics())).isNull();
        assertThat(sample.message()).contains("[not-openapi]");
    }
}
