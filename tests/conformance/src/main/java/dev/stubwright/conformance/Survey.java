package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Call;
import dev.stubwright.Client;
import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.description.Content;
import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.description.Operation;
import dev.stubwright.description.Property;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles a description, loads every descriptor, reads and writes back every example, and prepares every request. */
public final class Survey {
    private static final int MAX_NAME = 80;

    private final Set<Schema<?>> schemas = new HashSet<>();
    private int operations;
    private int examples;
    /** Values that their schema allows, as one with no type does, but that their Java type cannot hold. */
    private int unreadable;

    private int properties;
    private int untyped;
    private int warnings;

    private Survey() {}

    /** Throws at the first fault. */
    public static Survey of(Path description) {
        return of(description, 1);
    }

    /** The same, in an edition. From the second on, a long name is a fault. */
    public static Survey of(Path description, int edition) {
        Build build = Build.of(description, ", edition = " + edition, Map.of());
        List<String> faults = build.faults();
        if (edition > 1 && faults.isEmpty()) {
            build.names().filter(name -> name.length() > MAX_NAME).forEach(name -> faults.add(name + " is too long"));
        }
        if (!faults.isEmpty()) {
            throw new Mismatch(faults.size() + " faults in the build: "
                    + String.join("\n", faults.subList(0, Math.min(3, faults.size()))));
        }
        Survey survey = new Survey();
        survey.warnings = build.warnings().size();
        try (Client client = build.clientBuilder().baseUrl("http://127.0.0.1").build()) {
            client.description().schemas().forEach(survey::visit);
            client.description().webhooks().forEach(survey::visit);
            for (Operation operation : client.description().operations()) {
                survey.visit(operation);
                prepare(client, operation);
                survey.operations++;
            }
        }
        return survey;
    }

    private void visit(Operation operation) {
        operation.parameters().forEach(parameter -> visit(parameter.schema()));
        operation.requestBody().ifPresent(body -> body.content().forEach(this::visit));
        for (DeclaredResponse response : operation.responses()) {
            response.headers().forEach(header -> visit(header.schema()));
            response.content().forEach(this::visit);
        }
        operation.callbacks().values().forEach(callbacks -> callbacks.forEach(this::visit));
    }

    private void visit(Content content) {
        visit(content.schema());
        if (content.mediaType().contains("json")) {
            content.examples().values().forEach(example -> roundTrip(example, content.schema()));
        }
    }

    private void visit(Schema<?> root) {
        Deque<Schema<?>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Descriptor schema = (Descriptor) pending.remove();
            if (!schemas.add(schema)) {
                continue;
            }
            Descriptor like = schema.like();
            if (like == null || !like.notes().examples.equals(schema.notes().examples)) {
                schema.examples().forEach(example -> roundTrip(example, schema));
            }
            if (like != null) {
                pending.add(like);
                continue;
            }
            for (Property property : schema.properties()) {
                properties++;
                untyped += property.type() == Schema.Type.ANY ? 1 : 0;
                pending.add(property.schema());
            }
            pending.addAll(schema.variants());
            schema.items().ifPresent(pending::add);
            schema.additionalProperties().ifPresent(pending::add);
        }
    }

    private void roundTrip(@Nullable Object example, Schema<?> schema) {
        examples++;
        Object tree = JsonReader.DEFAULT.read(Json.write(example).getBytes(UTF_8), (Descriptor) schema);
        Mismatch.requireEqual("an example of " + schema, example, Json.parse(JsonWriter.text(tree)));
        Supplier<@Nullable Object> typed = () -> TypedViews.element(tree, (Descriptor) schema, Place.ROOT);
        unreadable +=
                Accessors.unexplainedFailures(typed, schema.validate(tree)).size();
    }

    private static void prepare(Client client, Operation operation) {
        Call call = client.call(operation.method() + " " + operation.path());
        Object body = MadeUp.fill(call, operation);
        (body == null ? call : call.body(body)).prepare().body().ifPresent(Payload::bytes);
    }

    @Override
    public String toString() {
        return operations + " operations, " + examples + " examples, " + unreadable + " valid values unreadable, "
                + untyped + " of " + properties + " properties are Object, " + warnings + " warnings";
    }
}
