package dev.stubwright.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.document.Document;
import dev.stubwright.document.Finding;
import dev.stubwright.processor.document.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static List<Finding> check(String version, String body) {
        String whole = version.compareTo("3.1") < 0 && !body.contains("paths:") ? body + ";paths: {}" : body;
        return Document.parse(Sample.document(version, whole.replace(';', '\n')))
                .validate();
    }

    private static void assertOne(List<Finding> findings, String rule, String pointerEnd) {
        assertThat(findings).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).as("%s", finding).isEqualTo(rule);
            assertThat(finding.pointer()).endsWith(pointerEnd);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3.1 | x-only: 1                                                      | missing-field | ``
            3.0 | webhooks: {}                                                   | unknown-field | /webhooks
            3.0 | servers: {url: /}                                              | invalid-value | /servers
            3.0 | servers: [{url: '/{v}'}]                                       | server-variable | /url
            3.0 | servers: [{url: /, variables: {v: {default: a, enum: [b]}}}]   | server-variable | /default
            3.0 | servers: [{url: /, variables: {v: {default: 8080}}}]           | invalid-value | /default
            3.0 | tags: [{name: a}, {name: a}]                                   | duplicate-tag | /tags/1
            3.2 | paths: {};tags: [{name: a, parent: a}]                         | invalid-value | /parent
            3.2 | paths: {};tags: [{name: a, parent: b}]                         | invalid-value | /parent
            3.0 | security: [{ghost: []}]                                        | unknown-security-scheme | /ghost
            2.0 | security: [{b: [x]}];securityDefinitions: {b: {type: basic}}   | invalid-value | /0/b
            2.0 | securityDefinitions: {o: {type: oauth2, flow: password}}       | missing-field | /o
            2.0 | host: https://a.example                                        | invalid-value | /host
            2.0 | basePath: v1                                                   | invalid-value | /basePath
            2.0 | parameters: {p: {name: p, in: query, type: array}}             | missing-field | /p
            2.0 | parameters: {p: {name: p, in: query, type: file}}              | invalid-value | /type
            2.0 | parameters: {p: {name: p, in: body}}                           | missing-field | /p
            2.0 | definitions: {A: {oneOf: [{}]}}                                | unknown-field | /oneOf
            3.1 | paths: {pets: {}}                                              | invalid-value | /pets
            3.1 | paths: {'/a/{x}': {}, '/a/{y}': {}}                            | identical-paths | {y}
            3.1 | paths: {'/a/{x}': {get: {}}}                                   | undeclared-path-variable | /get
            3.1 | paths: {/a: {get: {operationId: a}}};webhooks: {b: {put: {operationId: a}}} | duplicate-operation-id | /put/operationId
            3.1 | paths: {/a: {get: {operationId: a}}, /b: {$ref: '#/paths/~1a'}} | duplicate-operation-id | /~1b
            3.0 | paths: {/a: {get: {}}}                                         | missing-field | /get
            3.2 | paths: {/a: {additionalOperations: {POST: {}}}}                | invalid-value | /POST
            3.1 | paths: {/a: {get: {$ref: '#/x-op'}}};x-op: {}                  | misplaced-reference | /get/$ref
            """)
    void faultsOfTheWhole(String version, String body, String rule, String pointerEnd) {
        assertOne(check(version, body), rule, pointerEnd);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parameters: [{name: x, in: path, required: true, schema: {}}]                       | unused-path-parameter | /0
            parameters: [{name: A, in: header, schema: {}}, {name: a, in: header, schema: {}}]  | duplicate-parameter | /1
            parameters: [{name: a, in: query}]                                                  | missing-field | /0
            parameters: [{name: a, in: query, style: simple, schema: {}}]                       | invalid-value | /style
            parameters: [{name: a b, in: header, schema: {}}]                                   | invalid-value | /name
            parameters: [{name: a, in: header, allowReserved: true, schema: {}}]                | conflicting-fields | /allowReserved
            parameters: [{name: a, in: query, schema: {}, content: {a/b: {}}}]                  | conflicting-fields | /schema
            parameters: [{name: a, in: querystring, content: {a/b: {}}}, {name: b, in: query, schema: {}}] | conflicting-fields | /0
            parameters: [{$ref: '#/info'}]                                                      | invalid-value | /0
            requestBody: {content: {a/b: {encoding: {}, itemEncoding: {}}}}                     | conflicting-fields | /itemEncoding
            requestBody: {content: {a/b: {examples: {e: {value: 1, externalValue: /e}}}}}       | conflicting-fields | /externalValue
            responses: {}                                                                       | missing-field | /responses
            responses: {2xx: {}}                                                                | invalid-value | /2xx
            responses: {200: {links: {l: {operationId: ghost}}}}                                | unknown-link-target | /operationId
            responses: {200: {links: {l: {operationRef: '#/info'}}}}                            | unknown-link-target | /operationRef
            responses: {200: {$ref: '#/gone'}}                                                  | unresolved-reference | /$ref
            deprecated: 'yes'                                                                   | invalid-value | /deprecated
            """)
    void faultsOfAnOperation(String operation, String rule, String pointerEnd) {
        assertOne(check("3.2", "paths: {/a: {get: {" + operation + "}}}"), rule, pointerEnd);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true                                  | false | true
            {type: [string, 'null']}              | false | true
            {type: array}                         | false | true
            {const: 1}                            | false | true
            {anything: 1}                         | false | true
            {required: []}                        | false | true
            {exclusiveMinimum: 1}                 | false | true
            {exclusiveMinimum: true, minimum: 1}  | true  | false
            {additionalProperties: false}         | true  | true
            {nullable: true, type: string}        | true  | true
            {properties: {$ref: {type: string}}}  | true  | true
            {default: {$ref: gone}}               | true  | true
            {type: strnig}                        | false | false
            {minLength: -1}                       | false | false
            {multipleOf: 0}                       | false | false
            {allOf: []}                           | false | false
            {items: [{}]}                         | false | false
            {properties: {a: {required: true}}}   | false | false
            {discriminator: {}}                   | false | false
            """)
    void schemasFollowTheirVersion(String schema, boolean validIn30, boolean validIn31) {
        String body = "components: {schemas: {A: " + schema + "}}";
        assertThat(check("3.0", body).isEmpty()).as("%s", check("3.0", body)).isEqualTo(validIn30);
        assertThat(check("3.1", body).isEmpty()).as("%s", check("3.1", body)).isEqualTo(validIn31);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            schemas: {A: {type: integer, example: one}}                                    | example-mismatch | /example
            schemas: {A: {properties: {n: {maximum: 1}}, examples: [{n: 1}, {n: 2}]}}      | example-mismatch | /examples/1/n
            headers: {H: {schema: {type: boolean}, examples: {e: {dataValue: 1}}}}         | example-mismatch | /dataValue
            examples: {E: {value: {}}}, responses: {R: {content: {a/b+json: {schema: {required: [id]}, examples: {e: {$ref: '#/components/examples/E'}}}, text/xml: {schema: {type: object}, example: <a/>}}}} | example-mismatch | /E/value
            schemas: {A: {type: integer, default: one}}                                    | wrong-type-value | /default
            schemas: {A: {type: strnig}}                                                   | unknown-type | /type
            schemas: {A: {discriminator: {propertyName: k, mapping: {b: B}}}}              | unresolved-mapping | /mapping/b
            """)
    void faultsOfSchemasAndExamples(String components, String rule, String pointerEnd) {
        assertOne(check("3.2", "components: {" + components + "}"), rule, pointerEnd);
    }

    @Test
    void messagesSayWhatWasMeant() {
        assertThat(check("3.0", "paths: {/a: {sumary: x, query: {}}};servers: [{url: 1}]"))
                .extracting(Finding::message)
                .containsExactly(
                        "The Path Item Object has no field 'sumary'. Did you mean 'summary'?",
                        "The Path Item Object has no field 'query' in OpenAPI 3.0.",
                        "Expected a string, found the number 1. Put it in quotes.");
    }
}
