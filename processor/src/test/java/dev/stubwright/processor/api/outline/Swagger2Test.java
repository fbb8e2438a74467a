package dev.stubwright.processor.api.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.internal.format.Style;
import dev.stubwright.processor.document.Sample;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Swagger2Test {
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private OperationOutline post(String root, String operation) {
        return sample.outline("2.0", root + "\npaths: {/a: {post: " + operation + "}}")
                .operations()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            host: a.example;basePath: /v1;schemes: [http, https] | https://a.example/v1 http://a.example/v1
            host: a.example                                      | //a.example
            basePath: v1                                         | /v1
            """)
    void hostBasePathAndSchemesAreServers(String root, String urls) {
        assertThat(sample.outline("2.0", root.replace(';', '\n')).servers())
                .extracting(ServerOutline::url)
                .containsExactly(urls.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "query, csv, FORM, false", "query, multi, FORM, true", "query, ssv, SPACE_DELIMITED, false",
        "query, tsv, TAB_DELIMITED, false", "header, pipes, PIPE_DELIMITED, false", "header, csv, SIMPLE, false"
    })
    void collectionFormatsAreStyles(String location, String format, Style style, boolean explode) {
        ParameterOutline parameter = post(
                        "",
                        "{parameters: [{name: p, in: " + location + ", type: array, collectionFormat: " + format
                                + ", items: {type: array, collectionFormat: pipes, items: {type: integer}}}]}")
                .parameters()
                .get(0);
        assertThat(parameter.serialization()).isEqualTo(new Serialization(style, explode, false, "|"));
        assertThat(sample.findings()).isEmpty();
    }

    @Test
    void aParametersTypeIsItsSchemaAtTheWrittenPlace() {
        ParameterOutline limit = post(
                        "parameters: {Limit: {name: limit, in: query, type: integer, maximum: 9, default: 1}}",
                        "{parameters: [{$ref: '#/parameters/Limit'}]}")
                .parameters()
                .get(0);
        assertThat(limit.schema().toPlain()).isEqualTo(Sample.plain("{type: integer, maximum: 9, default: 1}"));
        assertThat(limit.schema().pointer()).isEqualTo("/parameters/Limit");
        assertThat(limit.component()).isEqualTo("Limit");
    }

    @Test
    void aBodyParameterHasEachTypeThatIsConsumed() {
        BodyOutline body = post(
                        "consumes: [text/plain]",
                        "{consumes: [application/json, application/xml], parameters: [{name: b, in: body, required: true, schema: {title: pet}}]}")
                .body();
        assertThat(body.required()).isTrue();
        assertThat(body.content())
                .extracting(
                        content -> content.mediaType() + " " + content.schema().string("title"))
                .containsExactly("application/json pet", "application/xml pet");
    }

    @Test
    void formFieldsOfThePathAndTheOperationMakeOneBody() {
        ContentOutline form =
                sample.outline("2.0", """
                paths:
                  /a:
                    parameters: [{name: note, in: formData, type: string, required: true}]
                    post: {parameters: [{name: ids, in: formData, type: array, items: {type: integer}}]}
                """).operations().get(0).body().content().get(0);
        assertThat(form.mediaType()).isEqualTo("application/x-www-form-urlencoded");
        assertThat(form.schema().toPlain())
                .isEqualTo(
                        Sample.plain(
                                "{type: object, required: [note], properties: {note: {type: string}, ids: {type: array, items: {type: integer}}}}"));
        assertThat(form.encodings().byName().get("ids").serialization().explode())
                .isFalse();
    }

    @Test
    void aFileMakesTheFormMultipart() {
        assertThat(post("consumes: [application/json]", "{parameters: [{name: f, in: formData, type: file}]}")
                        .body()
                        .content())
                .extracting(ContentOutline::mediaType)
                .containsExactly("multipart/form-data");
    }

    @Test
    void aResponseHasContentExamplesAndHeaders() {
        ResponseOutline response = post("""
                produces: [application/json]
                responses:
                  Ok: {description: Fine, schema: {}, examples: {application/json: {id: 1}}, headers: {X-Left: {type: integer}}}""", "{responses: {200: {$ref: '#/responses/Ok'}}}")
                .responses()
                .get(0);
        assertThat(response.component()).isEqualTo("Ok");
        assertThat(response.content().get(0).examples().get("default").string("id"))
                .isEqualTo("1");
        assertThat(response.headers().get(0).schema().string("type")).isEqualTo("integer");
    }

    @Test
    void securityDefinitionsAreSchemes() {
        assertThat(sample.outline("2.0", """
                securityDefinitions:
                  a: {type: basic}
                  b: {type: apiKey, in: query, name: key}
                  c: {type: oauth2, flow: application, tokenUrl: /token}
                """).securitySchemes())
                .extracting(scheme ->
                        scheme.type() + " " + scheme.scheme() + " " + scheme.parameterName() + " " + scheme.tokenUrl())
                .containsExactly("http basic null null", "apiKey null key null", "oauth2 null null /token");
        assertThat(sample.findings()).isEmpty();
    }

    @Test
    void findingsPointAtWhatWasWritten() {
        post("", "{parameters: [{name: p, in: header, type: array, items: {}, collectionFormat: multi}]}");
        assertThat(sample.findings()).containsExactly("invalid-value /paths/~1a/post/parameters/0/collectionFormat");
    }
}
