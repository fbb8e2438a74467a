package dev.stubwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What edition 2's source tells an IDE and a null checker. */
class SourceTextTest {
    private static Map<String, String> sources;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        Build build = Build.of(Files.writeString(folder.resolve("openapi.yaml"), """
                openapi: 3.1.0
                info: {title: Shelves, version: '1'}
                paths:
                  /jars/{größe}:
                    put:
                      operationId: fillJar
                      summary: Füllt ein Glas. 蓋 🫖
                      parameters:
                        - {name: größe, in: path, required: true, schema: {type: integer}}
                        - {name: spoons, in: query, schema: {type: integer, maximum: 9, default: 1}}
                      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Jar'}}}}
                      responses:
                        200: {description: Full., content: {application/json: {schema: {$ref: '#/components/schemas/Jar'}}}}
                        404: {description: No such jar., content: {application/json: {schema: {$ref: '#/components/schemas/Jar'}}}}
                        409: {description: It is shut.}
                        410: {description: Gone., content: {image/png: {schema: {$ref: '#/components/schemas/Jar'}}}}
                components:
                  schemas:
                    Jar:
                      required: [label]
                      properties:
                        label: {type: string, description: What is in it., minLength: 1, pattern: '^a*/$', examples: [Plum]}
                        lid: {enum: [cork, tin], default: tin}
                        seal: {type: string, format: byte}
                        dates: {type: array, items: {type: [string, 'null']}}
                """), ", edition = 2", Map.of());
        assertThat(build.faults()).isEmpty();
        sources = build.sources();
    }

    private static String source(String name) {
        return sources.get("com/example/generated/" + name + ".java")
                .replaceAll("\\s*\\n\\s*(\\* ?(?!/))?", " ")
                .replaceAll(" +", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GeneratedClient | 4 | F&#252;llt ein Glas. &#33995; &#129750;
            GeneratedClient | 4 | <p><code>PUT /jars/{gr&#246;&#223;e}</code>
            GeneratedClient | 4 | <li>404 ({@link Jar}): No such jar.</li> <li>409: It is shut.</li>
            GeneratedClient | 4 | @param gr\\u00f6\\u00dfe the path parameter
            GeneratedClient | 2 | @param body the body, as <code>application/json</code>
            GeneratedClient | 4 | @return the request; <code>send()</code> gives {@link Jar}
            operation/FillJarResponse | 1 | Optional<Jar> gone()
            operation/FillJarResponse | 1 | Optional<Payload> goneBytes()
            operation/FillJarRequest | 2 | At most 9. Default: <code>1</code>.
            model/Jar | 2 | What is in it. <p>Least length: 1. Pattern: <code>^a&#42;/$</code>. Example: <code>Plum</code>.
            model/Jar | 2 | Default: <code>tin</code>.
            model/Jar | 1 | @NullMarked
            model/Jar | 1 | Builder label(String value)
            model/Jar | 1 | Builder lid(@Nullable Lid value)
            model/Jar | 1 | Builder seal(byte @Nullable [] value)
            model/Jar | 1 | Optional<List<@Nullable String>> dates()
            model/Jar | 1 | public @Nullable String value()
            """)
    void holds(String file, int times, String text) {
        assertThat(source(file).split(Pattern.quote(text), -1)).as(source(file)).hasSize(times + 1);
    }
}
