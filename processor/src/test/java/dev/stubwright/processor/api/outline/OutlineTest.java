package dev.stubwright.processor.api.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.format.Style;
import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.document.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlineTest {
    private static final String TAGGED = """
            paths:
              /pets: {get: {operationId: listPets, tags: [pets]}, post: {tags: [admin]}}
              /sheds: {get: {operationId: listSheds, tags: [sheds], parameters: [{$ref: '#/nowhere'}]}}
            """;

    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private Outline select(List<String> tags, List<String> operations) {
        return Outline.read(sample.load("3.1", TAGGED), tags, operations, sample.diagnostics());
    }

    @Test
    void anOperationInheritsFromItsPathAndTheRoot() {
        OperationOutline operation = sample.outline("3.0", """
                security: [{key: []}]
                components: {securitySchemes: {key: {type: apiKey, in: header, name: X-Key}}}
                paths:
                  /pets/{id}:
                    servers: [{url: 'https://{zone}.example.com', variables: {zone: {default: eu, enum: [eu, us]}}}]
                    parameters:
                      - {name: id, in: path, required: true, schema: {}}
                      - {name: X-Trace, in: header, schema: {}}
                    get:
                      parameters:
                        - {name: q, in: query, schema: {}}
                        - {name: x-trace, in: header, required: true, schema: {}}
                      responses: {200: {description: ok}, 4xx: {description: bad}, default: {description: other}}
                """).operations().get(0);
        assertThat(operation.parameters())
                .extracting(p -> p.name() + " " + p.required() + " "
                        + p.serialization().style().spelling + " "
                        + p.serialization().explode())
                .containsExactly("id true simple false", "x-trace true simple false", "q false form true");
        assertThat(operation.security()).containsExactly(Map.of("key", List.of()));
        assertThat(operation.servers().get(0).variables())
                .containsExactly(new ServerOutline.Variable("zone", "eu", List.of("eu", "us"), ""));
        assertThat(operation.responses()).extracting(ResponseOutline::status).containsExactly("200", "4XX", "default");
        assertThat(sample.findings()).isEmpty();
    }

    @Test
    void theFieldsOf32AreRead() {
        Outline outline = sample.outline("3.2", """
                $self: https://example.com/api
                servers: [{url: /, name: main}]
                tags: [{name: a, summary: A, kind: nav}, {name: b, parent: a}]
                paths:
                  /search:
                    query:
                      parameters:
                        - {name: all, in: querystring, content: {application/json: {schema: {}}}}
                        - {name: c, in: cookie, style: cookie, schema: {}}
                      responses:
                        200: {summary: Lines, content: {application/jsonl: {$ref: '#/components/mediaTypes/Lines'}}}
                    additionalOperations:
                      COPY:
                        requestBody: {content: {multipart/mixed: {prefixEncoding: [{contentType: a/b}], itemEncoding: {contentType: c/d}}}}
                components:
                  mediaTypes: {Lines: {itemSchema: {title: line}, examples: {one: {dataValue: [1]}}}}
                  securitySchemes:
                    tv: {type: oauth2, flows: {deviceAuthorization: {deviceAuthorizationUrl: /d, tokenUrl: /t, scopes: {}}}}
                """);
        assertThat(sample.findings()).isEmpty();
        assertThat(outline.operations()).extracting(OperationOutline::method).containsExactly("QUERY", "COPY");
        OperationOutline query = outline.operations().get(0);
        assertThat(query.parameters().get(0).location()).isEqualTo(Location.QUERYSTRING);
        assertThat(query.parameters().get(1).serialization().style()).isEqualTo(Style.COOKIE);
        ContentOutline lines = query.responses().get(0).content().get(0);
        assertThat(lines.itemSchema().string("title")).isEqualTo("line");
        assertThat(lines.examples()).containsOnlyKeys("one");
        Encodings parts = outline.operations().get(1).body().content().get(0).encodings();
        assertThat(List.of(parts.prefix().get(0).contentType(), parts.item().contentType()))
                .containsExactly("a/b", "c/d");
        assertThat(outline.servers().get(0).name()).isEqualTo("main");
        assertThat(outline.securitySchemes().get(0).tokenUrl()).isEqualTo("/t");
    }

    @Test
    void referencesWorkWhereTheStandardAllowsNone() {
        sample.write("intro.md", "# Pets\r\nAll: of them");
        sample.write("paths.yaml", "/pets: {get: {$ref: ops/list.yaml}}");
        sample.write(
                "ops/list.yaml",
                "{operationId: list, responses: {200: {content: {a/b: {example: {$ref: pet.json}}}}}}");
        sample.write("ops/pet.json", "{\"id\": 1}");
        Outline outline =
                sample.outline("3.0", "tags: [{name: pets, description: {$ref: intro.md}}]\npaths: {$ref: paths.yaml}");
        assertThat(outline.tags().get(0).description()).isEqualTo("# Pets\nAll: of them");
        assertThat(outline.operations()
                        .get(0)
                        .responses()
                        .get(0)
                        .content()
                        .get(0)
                        .examples()
                        .get("default")
                        .string("id"))
                .isEqualTo("1");
        assertThat(sample.findings()).isEmpty();
    }

    @Test
    void missingProseIsAWarningAndAMissingParameterAnError() {
        sample.outline("3.0", "paths: {/a: {get: {description: {$ref: gone.md}, parameters: [{$ref: gone.yaml}]}}}");
        assertThat(sample.diagnostics().all())
                .extracting(finding -> finding.rule().id() + " " + finding.severity())
                .containsExactly("unresolved-documentation WARNING", "unresolved-reference ERROR");
    }

    @Test
    void whatHasASensibleReadingIsAWarning() {
        Outline outline = sample.outline("3.1", """
                paths:
                  /a/{id}:
                    get:
                      operationId: same
                      sumary: A
                      security: [{ghost: []}]
                      parameters:
                        - {name: spare, in: path, required: true, schema: {}}
                        - {name: q, in: query, style: matrix, schema: {}}
                        - {name: b, in: body}
                      responses: {ok: {}}
                  /b: {get: {operationId: same}}
                """);
        String get = " /paths/~1a~1{id}/get";
        assertThat(sample.findings())
                .containsExactlyInAnyOrder(
                        "duplicate-operation-id /paths/~1b/get/operationId",
                        "unknown-field" + get + "/sumary",
                        "unknown-security-scheme" + get + "/security/0/ghost",
                        "unused-path-parameter" + get + "/parameters/0",
                        "invalid-value" + get + "/parameters/1/style",
                        "invalid-value" + get + "/parameters/2/in",
                        "invalid-value" + get + "/responses/ok",
                        "undeclared-path-variable /paths/~1a~1{id}");
        assertThat(sample.diagnostics().hasErrors()).isFalse();
        assertThat(outline.operations().get(0).parameters())
                .extracting(ParameterOutline::name)
                .containsExactly("q", "id");
    }

    @Test
    void linksWebhooksAndCallbacksAreRead() {
        Outline outline = sample.outline("3.1", """
                webhooks: {born: {post: {}}}
                paths:
                  /a:
                    get: {operationId: getA}
                    post:
                      callbacks: {done: {$ref: '#/components/callbacks/Done'}}
                      responses: {201: {links: {byId: {operationId: getA}, byRef: {operationRef: '#/paths/~1a/post'}}}}
                components:
                  callbacks: {Done: {'{$request.body#/url}': {put: {callbacks: {again: {$ref: '#/components/callbacks/Done'}}}}}}
                """);
        OperationOutline post = outline.operations().get(1);
        assertThat(post.responses().get(0).links())
                .extracting(link -> outline.target(link).method())
                .containsExactly("GET", "POST");
        assertThat(post.callbacks().get("done"))
                .extracting(OperationOutline::path)
                .containsExactly("{$request.body#/url}");
        assertThat(outline.webhooks()).extracting(OperationOutline::path).containsExactly("born");
    }

    @Test
    void aFilterLeavesTheRestUnread() {
        Outline outline = select(List.of("pets"), List.of("post /pets"));
        assertThat(outline.operations()).extracting(OperationOutline::method).containsExactly("GET", "POST");
        assertThat(outline.tags()).extracting(TagOutline::name).containsExactly("pets", "admin");
        assertThat(sample.findings()).isEmpty();
    }

    @Test
    void anUnknownTagOrOperationSuggestsTheNearest() {
        select(List.of("pest"), List.of("listShed"));
        assertThat(sample.diagnostics().all())
                .allMatch(Diagnostic::isError)
                .extracting(Diagnostic::message)
                .containsExactly(
                        "No operation has the tag 'pest'. Did you mean 'pets'?",
                        "There is no operation 'listShed'. Did you mean 'listSheds'?");
    }
}
