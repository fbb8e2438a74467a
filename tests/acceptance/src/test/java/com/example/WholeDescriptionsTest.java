package com.example;

import static com.example.Inputs.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Client;
import dev.stubwright.Request;
import dev.stubwright.Response;
import dev.stubwright.Schema;
import dev.stubwright.conformance.Accessors;
import dev.stubwright.conformance.Build;
import dev.stubwright.conformance.Json;
import dev.stubwright.conformance.MadeUp;
import dev.stubwright.description.Content;
import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.description.Description;
import dev.stubwright.description.Operation;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.testing.FakeServer;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** GitHub's and Stripe's whole clients, against data that is taken from the files by another parser than ours. */
class WholeDescriptionsTest {
    private static Build github;

    @BeforeAll
    static void build() {
        github = Build.of(Inputs.path("github.json"));
        assertThat(github.faults()).isEmpty();
    }

    @Test
    void everyGitHubExampleIsReadWithoutLoss() {
        Object document = Inputs.json(Inputs.path("github.json"));
        List<String> faults = new ArrayList<>();
        int examples = 0;
        for (Operation operation : github.clientBuilder().build().description().operations()) {
            Object written =
                    at(document, "paths", operation.path(), operation.method().toLowerCase(Locale.ROOT), "responses");
            for (DeclaredResponse response : operation.responses()) {
                for (Content content : response.content()) {
                    Object media =
                            at(followed(at(written, response.status()), document), "content", content.mediaType());
                    for (Object example : at(media, "examples").values()) {
                        check(followed(example, document).get("value"), content.schema(), operation.toString(), faults);
                        examples++;
                    }
                }
            }
        }
        System.out.println(examples + " GitHub examples");
        assertThat(faults).isEmpty();
        assertThat(examples).isEqualTo(1051);
    }

    @Test
    void everyStripeFixtureIsReadWithoutLoss() {
        Description stripe =
                Build.of(Inputs.path("stripe.json")).clientBuilder().build().description();
        Map<String, Object> fixtures =
                at(Inputs.json(Inputs.path("shared/stripe-fixtures/fixtures3.json")), "resources");
        Set<String> described = new TreeSet<>(at(Inputs.json(Inputs.path("stripe.json")), "components", "schemas")
                .keySet());
        described.retainAll(fixtures.keySet());
        List<String> faults = new ArrayList<>();

        described.forEach(name -> check(fixtures.get(name), stripe.schema(name).orElseThrow(), name, faults));

        System.out.println(described.size() + " of " + fixtures.size() + " Stripe fixtures have a schema");
        assertThat(faults).isEmpty();
        assertThat(described).hasSize(132);
    }

    @Test
    void theFakeServerAnswersEveryGitHubOperation() throws ReflectiveOperationException {
        FakeServer server = new FakeServer();
        Client client = github.clientBuilder().transport(server).build();
        List<String> faults = new ArrayList<>();
        for (Class<?> type : github.classes()) {
            if (Request.class.isAssignableFrom(type)) {
                Request<?, ?, ?> request =
                        (Request<?, ?, ?>) type.getConstructor(Client.class).newInstance(client);
                Operation operation = client.description()
                        .operation(request.toString().replace("Request to ", ""))
                        .orElseThrow();
                Object body = MadeUp.fill(request, operation);
                if (body != null) {
                    setBody(
                            request,
                            body,
                            operation
                                    .requestBody()
                                    .orElseThrow()
                                    .content()
                                    .get(0)
                                    .schema());
                }
                Response response = request.exchange();
                if (response.status() >= 400 || response.declared().isEmpty()) {
                    faults.add(response + ": " + response.text());
                    continue;
                }
                for (Method accessor : response.getClass().getDeclaredMethods()) {
                    accessor.invoke(response);
                }
                Accessors.unexplainedFailures(response::body, response.validate())
                        .forEach(failure -> faults.add(response + ": " + failure.getMessage()));
            }
        }
        assertThat(faults).isEmpty();
        assertThat(server.calls()).hasSize(client.description().operations().size());
    }

    private static void setBody(Request<?, ?, ?> request, Object body, Schema<?> schema)
            throws ReflectiveOperationException {
        Object typed = schema.from(body);
        for (Method setter : request.getClass().getDeclaredMethods()) {
            if (setter.getName().matches("body|\\w+Body") && setter.getParameterTypes()[0].isInstance(typed)) {
                setter.invoke(request, typed);
                return;
            }
        }
        throw new AssertionError(request + " takes no " + typed.getClass());
    }

    private static void check(Object value, Schema<?> schema, String name, List<String> faults) {
        Object tree = JsonReader.DEFAULT.read(Json.write(value).getBytes(UTF_8), (Descriptor) schema);
        if (!Json.equal(value, Json.parse(JsonWriter.text(tree)))) {
            faults.add(name + " is written back changed");
        }
        Accessors.unexplainedFailures(
                        () -> TypedViews.element(tree, (Descriptor) schema, Place.ROOT), schema.validate(tree))
                .forEach(failure -> faults.add(name + ": " + failure.getMessage()));
    }

    private static Map<String, Object> followed(Object value, Object document) {
        return at(value).get("$ref") instanceof String target
                ? at(document, target.substring(2).split("/"))
                : at(value);
    }
}
