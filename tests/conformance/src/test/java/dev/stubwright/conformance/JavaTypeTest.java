package dev.stubwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaTypeTest {
    private static final String DESCRIPTION = """
            openapi: 3.1.0
            info: {title: Talks, version: '1'}
            components:
              schemas:
                Tongue: {type: string}
                Speech: {$ref: '#/components/schemas/Tongue'}
                Talk: {required: [starts], properties: {starts: {type: string, format: date-time}}}
            """;

    @TempDir
    Path folder;

    private Build build(String attributes, String converter) throws IOException {
        String source = "package mine; import java.util.*; " + converter;
        return Build.of(
                Files.writeString(folder.resolve("openapi.yaml"), DESCRIPTION),
                ", " + attributes.replace("@", "@dev.stubwright.JavaType"),
                converter.isEmpty() ? Map.of() : Map.of("mine.Mine", source));
    }

    @Test
    void editionOneTakesThemToo() throws Exception {
        Build build = build("types = @(format = \"date-time\", as = java.time.LocalDateTime.class)", "");
        Class<?> talk = build.load(Build.PACKAGE + ".model.Talk");
        Object read = talk.getMethod("fromJson", String.class).invoke(null, "{\"starts\":\"2026-03-01T08:15:00\"}");

        assertThat(build.faults()).isEmpty();
        assertThat(talk.getMethod("starts").invoke(read)).isEqualTo(LocalDateTime.of(2026, 3, 1, 8, 15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            edition = 3                                                  | There is no edition 3
            types = @(as = String.class)                                 | either a format or a schema
            types = @(format = "a", schema = "b", as = String.class)     | either a format or a schema
            types = @(format = "datetime", as = String.class)            | matches nothing.*date-time
            types = @(schema = "Tonge", as = String.class)               | matches nothing.*Tongue
            types = @(schema = "Speech", as = String.class)              | bare reference to Tongue
            types = @(schema = "Talk", as = String.class)                | needs a converter
            types = @(format = "date-time", as = java.util.UUID.class)   | needs a converter.*Instant
            types = @(schema = "Tongue", as = Long.class, converter = String.class) | does not implement Converter
            types = {@(schema = "Tongue", as = Long.class), @(schema = "Tongue", as = Double.class)} | stands twice
            """)
    void aWrongAttributeIsAnErrorThatSaysWhy(String attributes, String message) throws IOException {
        assertThat(build(attributes, "").errors()).singleElement().asString().containsPattern(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Long   | Locale | public Mine() {}      | needs a Converter<java.lang.String, java.util.Locale>, but mine.Mine reads java.lang.Long
            String | UUID   | public Mine() {}      | gives java.util.UUID and not java.util.Locale
            String | Locale | Mine() {}             | public constructor
            String | Locale | public Mine(int a) {} | public constructor
            """)
    void soIsAWrongConverter(String wire, String java, String constructor, String message) throws IOException {
        String converter = """
                public class Mine implements dev.stubwright.Converter<%s, %s> {
                    %s
                    public %2$s read(%1$s value) { return null; }
                    public %1$s write(%2$s value) { return null; }
                }
                """.formatted(wire, java, constructor);

        assertThat(build(
                                "types = @(schema = \"Tongue\", as = java.util.Locale.class, converter = mine.Mine.class)",
                                converter)
                        .errors())
                .singleElement()
                .asString()
                .contains("@JavaType(schema = \"Tongue\")", message);
    }

    @Test
    void aConverterMayInheritItsTypesAndGiveAGenericOne() throws IOException {
        Build build = build(
                "types = @(format = \"date-time\", as = java.util.Set.class, converter = mine.Mine.Words.class)", """
                public abstract class Mine<W> implements dev.stubwright.Converter<W, Set<String>> {
                    public static class Words extends Mine<java.time.OffsetDateTime> {
                        public Set<String> read(java.time.OffsetDateTime value) { return Set.of(); }
                        public java.time.OffsetDateTime write(Set<String> value) { return null; }
                    }
                }
                """);

        assertThat(build.faults()).isEmpty();
        assertThat(build.sources().get("com/example/generated/model/Talk.java"))
                .contains("public Set<String> starts()");
    }
}
