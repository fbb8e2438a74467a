package dev.stubwright.processor.document.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Sample;
import dev.stubwright.processor.load.Node;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundlerTest {
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private void assertBundle(String version, String body, String expected) {
        Node bundle = Bundler.bundle(sample.load(version, body), sample.diagnostics());
        assertThat(sample.findings()).isEmpty();
        assertThat(bundle.toPlain()).isEqualTo(Sample.plain(Sample.document(version, expected)));
    }

    @Test
    void aSingleFileIsUnchanged() {
        String body = """
                x-own: {$ref: nowhere.yaml}
                components:
                  schemas:
                    A: {$id: 'https://example.com/a', default: {$ref: openapi.yaml}}
                    B: {oneOf: [{$ref: '#/components/schemas/A'}], discriminator: {propertyName: k, mapping: {a: A}}}
                """;
        assertBundle("3.1", body, body);
    }

    @Test
    void listedFilesTakeTheirComponentsPlaceAndOthersAreAdded() {
        sample.write(
                "m/animal.yaml",
                "properties: {self: {$ref: '#'}, tag: {$ref: 'all.yaml#/Tag'}, own: {$ref: '../openapi.yaml#/components/schemas/Tag'}}");
        sample.write("m/all.yaml", "{Tag: {type: string}, Unused: {$ref: gone.yaml}}");
        assertBundle(
                "3.0", "components: {schemas: {Pet: {$ref: m/animal.yaml}, Pup: {$ref: m/animal.yaml}, Tag: {}}}", """
                components:
                  schemas:
                    Pet:
                      properties:
                        self: {$ref: '#/components/schemas/Pet'}
                        tag: {$ref: '#/components/schemas/all_Tag'}
                        own: {$ref: '#/components/schemas/Tag'}
                    Pup: {$ref: '#/components/schemas/Pet'}
                    Tag: {}
                    all_Tag: {type: string}
                """);
    }

    @Test
    void whatHasNoSectionTakesItsReferencesPlace() {
        sample.write("item.yaml", "get: {$ref: op.yaml}\nparameters: [{$ref: limit.yaml, description: Few}]");
        sample.write(
                "op.yaml",
                "{description: {$ref: op.md}, x-sample: {$ref: a.json}, responses: {200: {links: {l: {operationRef: op.yaml}}}}}");
        sample.write("op.md", "Lists.");
        sample.write("a.json", "[1]");
        sample.write("limit.yaml", "{name: limit, in: query}");
        assertBundle("3.1", "paths: {'/a/{b}': {$ref: item.yaml, summary: A}}", """
                paths:
                  /a/{b}:
                    get:
                      description: Lists.
                      x-sample: [1]
                      responses: {200: {links: {l: {operationRef: '#/paths/~1a~1%7Bb%7D/get'}}}}
                    parameters: [{$ref: '#/components/parameters/limit', description: Few}]
                    summary: A
                components: {parameters: {limit: {name: limit, in: query}}}
                """);
    }

    @Test
    void aPartOfAnImportedSchemaStaysInsideIt() {
        sample.write(
                "pet.yaml", "properties: {id: {type: string}, nick: {$ref: '#/properties/id', description: Short}}");
        assertBundle(
                "3.1",
                "components: {schemas: {Ids: {items: {$ref: 'pet.yaml#/properties/nick'}}, Pet: {$ref: pet.yaml}}}",
                """
                components:
                  schemas:
                    Ids: {items: {$ref: '#/components/schemas/Pet/properties/nick'}}
                    Pet: {properties: {id: {type: string}, nick: {$ref: '#/components/schemas/Pet/properties/id', description: Short}}}
                """);
    }

    @Test
    void aRenamedVariantKeepsItsDiscriminatorValue() {
        sample.write("wild.yaml", "Cat: {}");
        assertBundle(
                "3.1",
                "components: {schemas: {Cat: {oneOf: [{$ref: 'wild.yaml#/Cat'}], discriminator: {propertyName: k}}}}",
                """
                components:
                  schemas:
                    Cat: {oneOf: [{$ref: '#/components/schemas/wild_Cat'}], discriminator: {propertyName: k}}
                    wild_Cat: {x-discriminator-value: Cat}
                """);
    }

    @Test
    void aSectionInAnotherFileIsPutInPlace() {
        sample.write("index.yaml", "{Pet: {$ref: pet.yaml}, Tag: {items: {$ref: '#/Pet'}}}");
        sample.write("pet.yaml", "items: {$ref: 'openapi.yaml#/components/schemas/Tag'}");
        assertBundle(
                "3.0",
                "components: {schemas: {$ref: index.yaml}}",
                "components: {schemas: {Pet: {items: {$ref: '#/components/schemas/Tag'}}, Tag: {items: {$ref: '#/components/schemas/Pet'}}}}");
    }

    @Test
    void mappingsAndAnchorsBecomePointers() {
        sample.write(
                "cat.yaml", "{$id: 'https://example.com/cat', items: {$ref: '#name'}, $defs: {Name: {$anchor: name}}}");
        assertBundle("3.1", "components: {schemas: {Pet: {discriminator: {mapping: {c: cat.yaml}}}}}", """
                components:
                  schemas:
                    Pet: {discriminator: {mapping: {c: '#/components/schemas/cat'}}}
                    cat: {items: {$ref: '#/components/schemas/Name'}, $defs: {Name: {$ref: '#/components/schemas/Name'}}}
                    Name: {}
                """);
    }

    @Test
    void aSecuritySchemeByAddressGetsAName() {
        sample.write("key.yaml", "{type: http, scheme: basic}");
        assertBundle(
                "3.2",
                "security: [{./key.yaml: []}]",
                "security: [{key: []}]\ncomponents: {securitySchemes: {key: {type: http, scheme: basic}}}");
    }

    @Test
    void swaggerKeepsItsOwnSections() {
        sample.write("ok.yaml", "schema: {$ref: Pet.yaml}");
        sample.write("Pet.yaml", "type: object");
        assertBundle("2.0", "paths: {/a: {get: {responses: {200: {$ref: ok.yaml}}}}}", """
                paths: {/a: {get: {responses: {200: {$ref: '#/responses/ok'}}}}}
                responses: {ok: {schema: {$ref: '#/definitions/Pet'}}}
                definitions: {Pet: {type: object}}
                """);
    }

    @Test
    void plainScalarsThatMeanTextBecomeStrings() {
        assertBundle(
                "3.1",
                "components: {schemas: {A: {title: 1, type: string, enum: [1.10, 010, null], default: 010}, B: {enum: [1]}}}",
                "components: {schemas: {A: {title: '1', type: string, enum: ['1.10', '010', null], default: '010'}, B: {enum: [1]}}}");
    }

    @Test
    void everyDanglingReferenceIsReported() {
        LoadedDescription description =
                sample.load("3.1", "components: {schemas: {A: {$ref: gone.yaml}, B: {$ref: '#/gone'}}}");
        assertThat(Bundler.bundle(description, sample.diagnostics())).isNull();
        assertThat(sample.findings())
                .containsExactly(
                        "unresolved-reference /components/schemas/A/$ref",
                        "unresolved-reference /components/schemas/B/$ref");
    }
}
