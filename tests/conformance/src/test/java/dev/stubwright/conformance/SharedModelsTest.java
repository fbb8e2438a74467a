package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.OpenApiClientProcessor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One client is compiled, and a second one and a program against its classes. */
class SharedModelsTest {
    private static final String COMMON = """
            openapi: 3.1.0
            info: {title: Town, version: '1'}
            components:
              schemas:
                Address:
                  properties:
                    town: {type: string, format: place}
                    kind: {enum: [flat, house]}
                    next: {$ref: '#/components/schemas/Address'}
                    floor: {oneOf: [{type: integer}, {type: boolean}]}
                Van: {properties: {seats: {type: integer}}}
                Garage: {properties: {van: {$ref: '#/components/schemas/Van'}}}
                Shop: {properties: {name: {type: string}}}
            """;

    private static final String BILLING = COMMON + """
                Note: {properties: {text: {type: integer}}}
                Vehicle: {oneOf: [{$ref: '#/components/schemas/Van'}, {type: string}]}
                Bakery: {allOf: [{$ref: '#/components/schemas/Shop'}]}
                Bill: {required: [to], properties: {to: {$ref: '#/components/schemas/Address'}}}
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void compileTheFirst() throws IOException {
        assertThat(compile("post", COMMON + "    Note: {properties: {text: {type: string}}}", "edition = 2", ""))
                .isEmpty();
        assertThat(compile("old", COMMON, "edition = 1", "")).isEmpty();
    }

    @Test
    void equalModelsAreOneClassAndTheRestAreGeneratedAgain() throws Exception {
        String messages = compile("billing", BILLING, "edition = 2, modelsFrom = post.PostClient.class", """
                post.model.Address address = post.model.Address.builder().kind(post.model.Address.Kind.FLAT).build();
                String json = billing.model.Bill.builder().to(address).build().toJson();
                post.model.Address back = billing.model.Bill.fromJson(json).to();
                return back.kind().orElseThrow() + " " + billing.model.Bill.fromJson("{\\"to\\":{\\"town\\":1}}").validate().get(0).pointer();
                """);

        assertThat(messages)
                .containsOnlyOnce("Note:")
                .contains("generated again", "Garage, Shop, Van.")
                .doesNotContain("warning", "error");
        assertThat(models("billing")).containsExactly("Bakery", "Bill", "Garage", "Note", "Shop", "Van", "Vehicle");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.resolve("classes").toUri().toURL()})) {
            assertThat(loader.loadClass("billing.Program").getMethod("run").invoke(null))
                    .isEqualTo("FLAT /to/town");
        }
    }

    @Test
    void aModelWithOtherTypesIsNotShared() throws IOException {
        String types = "types = @dev.stubwright.JavaType(format = \"place\", as = java.net.URI.class)";

        assertThat(compile("typed", COMMON, "edition = 2, modelsFrom = post.PostClient.class, " + types, ""))
                .isEmpty();
        assertThat(models("typed")).containsExactly("Address", "AddressFloor");
    }

    @Test
    void bothNeedEditionTwo() throws IOException {
        assertThat(compile("first", COMMON, "modelsFrom = post.PostClient.class", ""))
                .contains("modelsFrom needs edition = 2");
        assertThat(compile("second", COMMON, "edition = 2, modelsFrom = old.OldClient.class", ""))
                .contains("old.OldClient, which is no client that was generated with edition = 2");
    }

    private static List<String> models(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("classes/" + name + "/model"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.matches("[A-Z]\\w*\\.class"))
                    .map(file -> file.replace(".class", ""))
                    .sorted()
                    .toList();
        }
    }

    /** Returns what the compiler printed. */
    private static String compile(String name, String description, String attributes, String program)
            throws IOException {
        Path sources = Files.createDirectories(folder.resolve(name));
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Files.writeString(sources.resolve("openapi.yaml"), description);
        Path info = Files.writeString(
                sources.resolve("package-info.java"),
                "@dev.stubwright.OpenApiClient(value = \"openapi.yaml\", %s) package %s;".formatted(attributes, name));
        Path main = Files.writeString(
                sources.resolve("Program.java"),
                "package %s; public interface Program { static Object run() { %s } }"
                        .formatted(name, program.isEmpty() ? "return 0;" : program));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String path = classes + File.pathSeparator + System.getProperty("java.class.path");
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-Xlint:all,-path",
                        "-processor",
                        OpenApiClientProcessor.class.getName(),
                        "-cp",
                        path,
                        "-d",
                        classes.toString(),
                        "-s",
                        sources.toString(),
                        info.toString(),
                        main.toString());
        return messages.toString(UTF_8);
    }
}
