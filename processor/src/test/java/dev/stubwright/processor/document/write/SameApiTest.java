package dev.stubwright.processor.document.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubwright.processor.Generator;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Sample;
import dev.stubwright.processor.document.ThirdParty;
import dev.stubwright.processor.emit.SourceFile;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Pointers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A bundle, written as text and read back, generates the sources that its description does. */
class SameApiTest {
    @TempDir
    Path folder;

    /** Descriptor keys are private, and follow the names that schemas have in the description. */
    private static Map<String, String> api(LoadedDescription description, Diagnostics diagnostics) {
        Generator.Target target = new Generator.Target("com.example.api", "", List.of(), List.of());
        return Generator.generate(description, target, diagnostics).stream()
                .filter(file -> !file.className().contains("_Descriptors"))
                .collect(Collectors.toMap(
                        SourceFile::className,
                        file -> file.text().replaceAll("(?<=CATALOG.schema\\()\\s*\"[^\"]*\"", "")));
    }

    private void assertSameApi(Path file) throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        LoadedDescription description = LoadedDescription.load(file.toUri(), List.of(), List.of(), diagnostics);
        Map<String, String> expected = api(description, diagnostics);
        assertThat(expected).as("%s", diagnostics.messages()).isNotEmpty();

        Path bundle =
                Files.writeString(folder.resolve("bundle.json"), JsonText.of(Bundler.bundle(description, diagnostics)));
        Map<String, String> actual =
                api(LoadedDescription.load(bundle.toUri(), List.of(), List.of(), diagnostics), diagnostics);
        assertThat(new TreeSet<>(actual.keySet())).isEqualTo(new TreeSet<>(expected.keySet()));
        expected.forEach((name, text) -> assertThat(actual.get(name)).as(name).isEqualTo(text));
    }

    @Test
    void aDescriptionInManyFiles() throws IOException {
        Sample sample = new Sample(folder);
        sample.write("paths/pets.yaml", """
                parameters: [{$ref: '../shared.yaml#/Sort'}]
                get:
                  operationId: listPets
                  responses:
                    200: {content: {application/json: {schema: {properties: {first: {$ref: ../models/animal.yaml}}}}}}
                    404: {$ref: '../shared.yaml#/Missing'}
                put:
                  requestBody: {content: {application/json: {schema: {$ref: '#/get/responses/200/content/application~1json/schema'}}}}
                """);
        sample.write("shared.yaml", """
                Sort: {name: sort, in: query, schema: {type: string, enum: [1.10, down]}}
                Missing: {content: {application/json: {schema: {properties: {why: {type: string}}}}}}
                Address: {properties: {street: {type: string}}}
                """);
        sample.write("models/animal.yaml", """
                allOf: [{$ref: named.yaml}]
                properties:
                  status: {enum: [wild, tame]}
                  was: {$ref: '#/properties/status'}
                  collar: {$ref: '#/$defs/Collar'}
                  home: {$ref: '../shared.yaml#/Address'}
                  kind: {oneOf: [{$ref: cat.yaml}, {$ref: big/cat.yaml}], discriminator: {propertyName: k, mapping: {big: big/cat.yaml}}}
                $defs: {Collar: {properties: {size: {type: integer}}}}
                """);
        sample.write("models/named.yaml", "{properties: {name: {type: string}}}");
        sample.write("models/cat.yaml", "{required: [k], properties: {k: {type: string}}}");
        sample.write("models/big/cat.yaml", "{required: [k], properties: {k: {type: string}, mane: {type: boolean}}}");
        assertSameApi(sample.write("openapi.yaml", Sample.document("3.1", """
                paths: {/pets: {$ref: paths/pets.yaml}}
                components:
                  schemas:
                    Pet: {$ref: models/animal.yaml}
                    Address: {properties: {formal: {type: boolean}}}
                """)));
    }

    @Tag("corpus")
    @TestFactory
    Stream<DynamicTest> everyRealDescriptionAndEveryCaseThatBuilds() throws IOException {
        List<Path> files = new ArrayList<>(ThirdParty.descriptions());
        try (Stream<Path> cases = Files.list(Path.of("../tests/conformance/cases"))) {
            for (Path each : cases.filter(Files::isDirectory).sorted().toList()) {
                Node spec = Sample.tree(Files.readString(each.resolve("case.json")));
                if (Pointers.find(spec, "/build/error") == null) {
                    files.add(each.resolve(spec.string("spec", "openapi.yaml")));
                }
            }
        }
        return files.stream().map(file -> dynamicTest(file.toString(), () -> assertSameApi(file)));
    }
}
