package dev.stubwright.processor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.check.Checker;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.grammar.Part;
import dev.stubwright.processor.document.write.Bundler;
import dev.stubwright.processor.document.write.Inliner;
import dev.stubwright.processor.load.Loader;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Pointers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stands wherever in a description, the stages answer with findings and never with an exception. */
class MangledDescriptionsTest {
    private static final String MODERN = Sample.document("3.2", """
            servers: [{url: '/{v}', variables: {v: {default: a, enum: [a]}}}]
            tags: [{name: t, description: d, parent: t}]
            security: [{k: [], o: [s]}]
            webhooks: {w: {post: {}}}
            paths:
              /a/{id}:
                parameters: [{name: id, in: path, required: true, style: label, explode: true, schema: {}}]
                additionalOperations: {COPY: {deprecated: true}}
                post:
                  operationId: a
                  tags: [t]
                  parameters: [{$ref: '#/components/parameters/P'}]
                  callbacks: {c: {'{$url}': {put: {}}}}
                  requestBody:
                    required: true
                    content: {a/b: {schema: {$ref: '#/components/schemas/S'}, encoding: {e: {style: form, contentType: a/b, headers: {H: {schema: {}}}}}}}
                  responses:
                    200:
                      description: d
                      headers: {H: {style: simple, required: true, content: {a/b: {examples: {e: {value: 1}}}}}}
                      links: {l: {operationId: a, parameters: {id: 1}, server: {url: /}}, m: {operationRef: '#/webhooks/w/post'}}
            components:
              parameters: {P: {name: p, in: query, allowReserved: true, content: {a/b: {example: 1}}}}
              schemas:
                S: {type: object, required: [a], properties: {a: {enum: [1], example: 1}}, discriminator: {propertyName: a, mapping: {a: S}}}
              securitySchemes:
                k: {type: apiKey, in: header, name: k}
                o: {type: oauth2, flows: {password: {tokenUrl: /t, scopes: {s: s}}}}
            """);
    private static final String SWAGGER = Sample.document("2.0", """
            host: a.example
            basePath: /
            schemes: [https]
            consumes: [a/b]
            securityDefinitions: {o: {type: oauth2, flow: password, tokenUrl: /t, scopes: {}}}
            definitions: {S: {type: object}}
            parameters: {P: {name: p, in: query, type: array, collectionFormat: ssv, items: {type: array, items: {type: string}}}}
            paths:
              /a:
                parameters: [{$ref: '#/parameters/P'}]
                put: {schemes: [http], parameters: [{name: b, in: body, schema: {$ref: '#/definitions/S'}}]}
                post:
                  produces: [a/b]
                  parameters: [{name: f, in: formData, type: array, items: {type: file}, required: true}]
                  responses: {200: {description: d, schema: {}, examples: {a/b: 1}, headers: {H: {type: array, items: {}}}}}
            """);
    private static final List<String> STRANGERS = List.of(
            "~",
            "true",
            "-1",
            "''",
            "x",
            "[]",
            "[~]",
            "[[x]]",
            "{}",
            "{a: ~}",
            "{$ref: 1}",
            "{$ref: '#'}",
            "{$ref: '#/gone'}",
            "{$ref: '#/info/title'}",
            "{$ref: 'SELF'}",
            "{$ref: 'PARENT'}");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anyValueAnywhereIsSurvived(boolean modern) {
        Node original = Sample.tree(modern ? MODERN : SWAGGER);
        List<String> pointers = new ArrayList<>();
        collect(original, pointers);
        List<String> crashes = new ArrayList<>();
        for (String pointer : pointers) {
            for (String stranger : STRANGERS) {
                Node root = original.copy();
                Node victim = Pointers.find(root, pointer);
                String text = stranger.replace("SELF", "#" + pointer)
                        .replace("PARENT", "#" + victim.parent().pointer());
                victim.parent().replace(victim, Sample.tree(text));
                try {
                    runStages(root);
                } catch (RuntimeException | StackOverflowError e) {
                    crashes.add(pointer + " = " + text + ": " + e + " at " + e.getStackTrace()[0]);
                }
            }
        }
        assertThat(pointers).hasSize(modern ? 118 : 64);
        assertThat(crashes).isEmpty();
    }

    private static void collect(Node node, List<String> pointers) {
        for (Node child : node.children()) {
            pointers.add(child.pointer());
            collect(child, pointers);
        }
    }

    private static void runStages(Node root) {
        Diagnostics diagnostics = Diagnostics.forCheck();
        LoadedDescription description = LoadedDescription.of(root, new Loader(List.of()), diagnostics);
        if (description != null) {
            Outline.read(description, List.of(), List.of(), diagnostics);
            Checker.check(description, diagnostics);
            Bundler.bundle(description, diagnostics);
            Inliner.inline(description, root, Part.OPENAPI, diagnostics);
        }
    }
}
