package dev.stubwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiClientProcessorTest {
    private static final String SHEDS = """
            openapi: 3.0.3
            info: {title: Sheds, version: '1'}
            paths:
              /sheds:
                get:
                  operationId: listSheds
                  tags: [sheds]
                  responses:
                    '200':
                      description: ok
                      content:
                        application/json:
                          schema: {$ref: '#/components/schemas/Shed'}
              /tools:
                get:
                  operationId: listTools
                  tags: [tools]
                  deprecated: true
                  responses:
                    '204': {description: none}
            components:
              schemas:
                Shed: {type: object, description: Holds *tools*., properties: {size: {type: integer}}}
                Rake: {type: object, properties: {teeth: {type: integer}}}
            """;

    @TempDir
    Path folder;

    @Test
    void generatesEverythingWithNoWarning() throws IOException {
        Compilation result = compile(SHEDS, "");

        assertThat(result.diagnostics()).isEmpty();
        assertThat(generated(result))
                .containsExactlyInAnyOrder(
                        "GardenClient",
                        "ShedsApi",
                        "ToolsApi",
                        "ListShedsRequest",
                        "ListShedsResponse",
                        "ListToolsRequest",
                        "ListToolsResponse",
                        "Shed",
                        "Rake",
                        "_Descriptors");
        assertThat(source(result, "garden.model.Shed")).contains("Holds <em>tools</em>.");
        assertThat(source(result, "garden.ToolsApi")).contains("@Deprecated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tags = \"sheds\"", "operations = \"listSheds\""})
    void aSelectionBringsOnlyWhatItReaches(String selection) throws IOException {
        assertThat(generated(compile(SHEDS, ", name = \"Yard\", " + selection)))
                .containsExactlyInAnyOrder(
                        "YardClient", "ShedsApi", "ListShedsRequest", "ListShedsResponse", "Shed", "_Descriptors");
    }

    @Test
    void anUnknownTagGetsASuggestion() throws IOException {
        assertThat(onlyError(compile(SHEDS, ", tags = \"shed\""))).contains("Did you mean 'sheds'?");
    }

    @Test
    void aMissingFileListsThePlacesTried() throws IOException {
        assertThat(onlyError(compile("\"absent.yaml\"")))
                .contains(
                        "Cannot find 'absent.yaml'",
                        folder.resolve("absent.yaml").toString(),
                        "on the class path");
    }

    @Test
    void badSyntaxIsShownWhereItStands() throws IOException {
        assertThat(onlyError(compile(SHEDS.replace("tags: [sheds]", "tags: [sheds}"), "")))
                .contains("api.yaml:7:19", "[syntax]", "tags: [sheds}");
    }

    @Test
    void aDanglingReferenceIsShownWhereItStands() throws IOException {
        assertThat(onlyError(compile(SHEDS.replace("schemas/Shed'", "schemas/Shde'"), "")))
                .contains("api.yaml:13:", "Did you mean 'Shed'?", "schema: {$ref: '#/components/schemas/Shde'}");
    }

    @Test
    void aReferenceThatYamlTookForACommentIsAnError() throws IOException {
        String unquoted = SHEDS.replace(
                "{$ref: '#/components/schemas/Shed'}", "\n                $ref: #/components/schemas/Shed");

        assertThat(onlyError(compile(unquoted, ""))).contains("api.yaml:14:", "needs quotes");
    }

    @Test
    void aWarningCanBeSilencedOrRaised() throws IOException {
        String repeated = SHEDS.replace("listTools", "listSheds");

        assertThat(compile(repeated, "").warnings()).singleElement().asString().contains("[duplicate-operation-id]");
        assertThat(compile(repeated, ", ignore = \"duplicate-operation-id\"").diagnostics())
                .isEmpty();
        assertThat(onlyError(compile(repeated, ", failOn = \"duplicate-operation-id\"")))
                .contains("listSheds");
    }

    @Test
    void anOverlayMendsTheDescription() throws IOException {
        Files.writeString(folder.resolve("mend.yaml"), """
                overlay: 1.0.0
                info: {title: Mend, version: '1'}
                actions:
                  - target: $.components.schemas.Shed
                    update: {required: [size]}
                """);

        assertThat(source(compile(SHEDS, ", overlays = \"mend.yaml\""), "garden.model.Shed"))
                .contains("public long size()");
    }

    private Compilation compile(String description, String attributes) throws IOException {
        Files.writeString(folder.resolve("api.yaml"), description);
        return compile("value = \"api.yaml\"" + attributes);
    }

    private Compilation compile(String arguments) {
        return Compiler.javac()
                .withProcessors(new OpenApiClientProcessor())
                .withOptions("-Xlint:all,-path", "-Astubwright.dir=" + folder)
                .compile(JavaFileObjects.forSourceLines(
                        "garden.package-info",
                        "// A client.",
                        "@dev.stubwright.OpenApiClient(" + arguments + ")",
                        "package garden;"));
    }

    private static String onlyError(Compilation result) {
        assertThat(result.errors()).hasSize(1);
        Diagnostic<? extends JavaFileObject> error = result.errors().get(0);
        assertThat(error.getLineNumber()).as("the annotation's line").isEqualTo(2);
        assertThat(error.getMessage(Locale.ROOT)).doesNotContain("Exception", "\tat ");
        return error.getMessage(Locale.ROOT);
    }

    @Test
    void aFailedBuildWritesNothing() throws IOException {
        Path description =
                Files.writeString(folder.resolve("api.yaml"), SHEDS.replace("schemas/Shed'", "schemas/Shde'"));
        Path source = Files.writeString(
                folder.resolve("package-info.java"), "@dev.stubwright.OpenApiClient(\"api.yaml\") package garden;");

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        new ByteArrayOutputStream(),
                        "-processor",
                        OpenApiClientProcessor.class.getName(),
                        "-d",
                        folder.toString(),
                        source.toString());

        assertThat(status).isEqualTo(1);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(description, source);
        }
    }

    private static List<String> generated(Compilation result) {
        return result.generatedSourceFiles().stream()
                .map(file -> file.getName().replaceAll(".*/|\\.java", ""))
                .toList();
    }

    private static String source(Compilation result, String className) throws IOException {
        return result.generatedSourceFile(className)
                .orElseThrow()
                .getCharContent(false)
                .toString();
    }
}
