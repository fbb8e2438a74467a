package dev.stubwright.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.stubwright.processor.document.Sample;
import dev.stubwright.processor.document.grammar.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    private static final String PETS = Sample.document("3.1", """
            x-zebra: kept
            paths:
              /pets:
                get:
                  operationId: listPets
                  responses:
                    200:
                      description: Pets
                      content:
                        application/json:
                          schema: {$ref: '#/components/schemas/Pet', description: One}
            components:
              schemas:
                Pet:
                  properties:
                    name: {$ref: '#/components/schemas/Name'}
                Name: {type: string}
            """);
    private static final String SCHEMA = "/paths/~1pets/get/responses/200/content/application~1json/schema";

    private final Document document = Document.parse(PETS);
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private Element at(String pointer) {
        return document.find(pointer).orElseThrow();
    }

    @Test
    void textFilesAndUrlsGiveTheSameDocument() {
        Path file = sample.write("pets.yaml", PETS);
        assertThat(Document.read(file).toJson()).isEqualTo(document.toJson());
        assertThat(Document.read(file.toUri()).toYaml())
                .isEqualTo(Document.parse(document.toJson()).toYaml());
        assertThat(Document.parse(document.toYaml()).root().children())
                .extracting(Element::key)
                .containsExactly("openapi", "info", "x-zebra", "paths", "components");
    }

    @Test
    void whatCannotBeReadThrowsWithItsFindings() {
        DocumentException e = catchThrowableOfType(DocumentException.class, () -> Document.parse("a: 1\nb: c: d"));
        assertThat(e.findings().get(0).rule()).isEqualTo("syntax");
        assertThat(e.findings().get(0).position()).contains(new Position("(text)", 2, 5));
        assertThatThrownBy(() -> Document.parse("a: 1"))
                .isInstanceOf(DocumentException.class)
                .hasMessageContaining("not-openapi");
    }

    @Test
    void anElementKnowsItsPlaceAndKind() {
        Element get = at("#/paths/~1pets/get");
        assertThat(get.pointer()).isEqualTo("/paths/~1pets/get");
        assertThat(get.position()).contains(new Position("(text)", 6, 5));
        assertThat(get.parent()).contains(at("/paths/~1pets"));
        assertThat(get.kind()).contains(ObjectKind.OPERATION);
        assertThat(get.get("operationId").flatMap(Element::text)).contains("listPets");
        assertThat(at("/components/schemas").kind()).isEmpty();
        assertThat(document.find("/paths/~1none")).isEmpty();
        assertThatThrownBy(() -> document.find("paths")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void everyObjectOfTheGrammarHasAKind() {
        assertThat(Stream.of(ObjectKind.values()).map(Enum::name))
                .containsExactlyElementsOf(
                        Stream.of(Part.values()).map(Enum::name).toList());
    }

    @Test
    void aWalkGoesDownOrUp() {
        List<ObjectKind> down = new ArrayList<>();
        document.root().walk((kind, element) -> down.add(kind) && kind != ObjectKind.PATHS);
        assertThat(down)
                .map(Enum::name)
                .containsExactly("OPENAPI", "INFO", "PATHS", "COMPONENTS", "SCHEMA", "SCHEMA", "SCHEMA");

        List<ObjectKind> up = new ArrayList<>();
        at(SCHEMA).walkUp((kind, element) -> up.add(kind) && kind != ObjectKind.OPERATION);
        assertThat(up).map(Enum::name).containsExactly("SCHEMA", "MEDIA_TYPE", "RESPONSE", "RESPONSES", "OPERATION");
    }

    @Test
    void referencesLeadIntoOtherFiles() {
        sample.write("pet.yaml", "items: {$ref: '#'}\nxml: {name: pet}");
        Document split = Document.read(
                sample.write("api.yaml", Sample.document("3.1", "components: {schemas: {Pet: {$ref: pet.yaml}}}")));
        Element pet = split.find("/components/schemas/Pet").orElseThrow().target();
        assertThat(pet.position().orElseThrow().file()).endsWith("pet.yaml");
        assertThat(pet.get("xml").flatMap(Element::kind)).contains(ObjectKind.XML);

        List<String> visited = new ArrayList<>();
        split.root().walk((kind, element) -> visited.add(element.pointer()));
        assertThat(visited)
                .containsExactly("", "/info", "/components", "/components/schemas/Pet", "", "/items", "/xml");
        assertThat(split.bundle().find("/components/schemas/Pet/items/$ref").flatMap(Element::text))
                .contains("#/components/schemas/Pet");

        Element resolved = split.find("/components").orElseThrow().resolve();
        assertThat(resolved.find("/schemas/Pet").orElseThrow().target()).isEqualTo(pet);
    }

    @Test
    void aSubtreeOrTheWholeIsResolvedInACopy() {
        Object expected = Sample.plain("{properties: {name: {type: string}}, description: One}");
        assertThat(at(SCHEMA).resolve().value()).isEqualTo(expected);
        assertThat(at(SCHEMA).resolve().find("/properties/name").orElseThrow().pointer())
                .isEqualTo(SCHEMA + "/properties/name");
        assertThat(document.resolve().find(SCHEMA).orElseThrow().value()).isEqualTo(expected);
        assertThat(at(SCHEMA).isReference()).isTrue();
    }

    @Test
    void resolvingKeepsCyclesAndTheMeaningOfSiblings() {
        at("/components/schemas/Pet/properties").set("mother", Map.of("$ref", "#/components/schemas/Pet"));
        at("/components/schemas/Pet/properties/name").set("maxLength", 3);
        assertThat(at(SCHEMA).resolve().get("properties").orElseThrow().value())
                .isEqualTo(Sample.plain(
                        "{name: {maxLength: 3, allOf: [{type: string}]}, mother: {$ref: '#/components/schemas/Pet'}}"));
    }

    @Test
    void resolvingStopsAtTheLimit() {
        Element schemas = at("/components/schemas");
        for (int i = 0; i < 600; i++) {
            schemas.set(
                    "S" + i,
                    Map.of("items", Map.of("$ref", "#/components/schemas/" + (i == 599 ? "Name" : "S" + (i + 1)))));
        }
        assertThatThrownBy(document::resolve)
                .isInstanceOf(DocumentException.class)
                .hasMessageContaining("[limit-exceeded]");
    }

    @Test
    void aDocumentIsBuiltFromNothing() {
        Document fresh = Document.create("Sheds", "1.0");
        assertThat(fresh.validate()).isEmpty();
        fresh.root().set("tags", List.of()).get("tags").orElseThrow().add(Map.of("name", "sheds"));
        fresh.find("/paths").orElseThrow().set("/pets", at("/paths/~1pets").resolve());
        fresh.find("/info/version").orElseThrow().replace("2.0");
        assertThat(fresh.toYaml())
                .startsWith("openapi: '3.1.0'\ninfo:\n  title: Sheds\n  version: '2.0'\n")
                .endsWith("tags:\n  - name: sheds\n");
        assertThat(fresh.validate()).isEmpty();
        assertThat(fresh.find("/tags/0").orElseThrow().position()).isEmpty();
    }

    @Test
    void referencesFollowEdits() {
        Element name = at("/components/schemas/Pet/properties/name");
        name.target().replace(Map.of("type", "integer"));
        assertThat(name.target().value()).isEqualTo(Map.of("type", "integer"));
        name.target().remove();
        assertThatThrownBy(name::target)
                .isInstanceOf(DocumentException.class)
                .hasMessageContaining("There is no 'Name'");
    }

    @Test
    void aVisitorMayEdit() {
        document.root().walk((kind, element) -> {
            if (kind == ObjectKind.OPERATION) {
                element.remove();
            } else if (kind == ObjectKind.SCHEMA) {
                element.set("x-seen", true);
            }
            return true;
        });
        assertThat(at("/paths/~1pets").children()).isEmpty();
        assertThat(at("/components/schemas/Name/x-seen").value()).isEqualTo(true);
    }

    @Test
    void impossibleEditsAreRefused() {
        assertThatThrownBy(() -> document.root().add(1)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> at("/openapi").set("a", 1)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> document.root().remove()).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> document.root().set("a", Double.NaN)).isInstanceOf(IllegalArgumentException.class);
        assertThat(document.toJson()).isEqualTo(Document.parse(PETS).toJson());
    }

    @Test
    void validationCoversTheWholeOrOneElementWithChosenSeverities() {
        at("/info").set("colour", "red");
        at("/components/schemas/Name").set("minLength", -1);
        assertThat(document.validate())
                .extracting(Finding::pointer)
                .containsExactly("/info/colour", "/components/schemas/Name/minLength");
        assertThat(at("/paths/~1pets/get").validate()).extracting(Finding::rule).containsExactly("invalid-value");
        assertThat(document.validate(Map.of("unknown-field", Severity.WARNING, "invalid-value", Severity.IGNORE)))
                .extracting(Finding::severity)
                .containsExactly(Severity.WARNING);
        assertThatThrownBy(() -> document.validate(Map.of("unknown-feild", Severity.IGNORE)))
                .hasMessageContaining("'unknown-field'");
    }

    @Test
    void anOverlayIsAppliedWhollyOrNotAtAll() {
        String start = "overlay: 1.1.0\nactions:\n- {target: $.info, update: {title: New}}\n";
        Path bad = sample.write("bad.yaml", start + "- {target: '$[', remove: true}");
        assertThatThrownBy(() -> document.applyOverlay(bad)).hasMessageContaining("bad.yaml:4");
        assertThat(at("/info/title").text()).contains("Sheds");

        document.applyOverlay(sample.write("good.yaml", start + "- {target: $.none, remove: true}"));
        assertThat(at("/info/title").position().orElseThrow().toString()).endsWith("good.yaml:3:29");
        assertThat(document.validate()).extracting(Finding::rule).containsExactly("overlay-no-match");
    }
}
