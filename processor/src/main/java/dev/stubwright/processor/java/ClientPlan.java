package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.SecuritySchemeOutline;
import dev.stubwright.processor.api.outline.TagOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceOperation;
import dev.stubwright.processor.api.table.SchemaDigest;
import dev.stubwright.processor.diagnostic.Diagnostics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Every class of a client, named and typed.
 *
 * @param methods the operations that have no tag
 * @param models every model type, nested ones included
 * @param twins the inline schemas that have the type of a component
 * @param converters the user's converters that are in use
 * @param borrowed the model types that are other clients', which {@code models} leaves out
 * @param sharedKeys the keys of their schemas
 */
public record ClientPlan(
        Service service,
        TypeRef client,
        TypeRef webhooks,
        String modelPackage,
        List<Group> groups,
        List<Method> methods,
        List<Scheme> schemes,
        List<OperationPlan> operations,
        List<Receiver> receivers,
        List<ModelType> models,
        Map<SchemaNode, ModelType> twins,
        List<TypeMapping> converters,
        List<ModelType> borrowed,
        Map<SchemaNode, String> sharedKeys,
        ClientOptions options) {

    /** The class of a tag, and the client's method that gives it. */
    public record Group(String accessor, TypeRef type, TagOutline tag, List<Method> methods) {}

    /** A method that starts an operation. */
    public record Method(String name, OperationPlan plan) {}

    /** The method that takes a security scheme's credential. */
    public record Scheme(String name, SecuritySchemeOutline outline) {}

    /** The method that reads the body of a webhook or a callback. */
    public record Receiver(String name, TypeRef payload, ServiceOperation operation) {}

    public static ClientPlan of(Service service, ClientOptions options, Diagnostics diagnostics) {
        return new ClientPlanner(service, options).plan(diagnostics);
    }

    /** The lines that tell other clients of this one's models. {@code keys} gives a schema's key in the tables. */
    public List<String> digest(Function<SchemaNode, String> keys) {
        Map<Shape, TypeRef> types = new HashMap<>();
        Stream.concat(models.stream(), borrowed.stream()).forEach(model -> types.put(model.shape(), model.type()));
        List<String> lines = new ArrayList<>();
        for (SchemaDigest digest :
                SharedModels.digests(service, options.edition()).values()) {
            // An inner union that nothing else uses has no class.
            List<CompiledModels.Entry> entries = digest.classes().stream()
                    .map(schema -> new CompiledModels.Entry(
                            keys.apply(schema),
                            types.getOrDefault(schema.shape().original(), TypeRef.OBJECT)))
                    .toList();
            lines.add(CompiledModels.line(digest.hash(), entries, modelPackage));
        }
        Collections.sort(lines);
        return lines;
    }

    /** The schemas of properties that generated code reads a value by. */
    public List<SchemaNode> schemasReadBy() {
        return models.stream()
                .flatMap(model -> model.accessors().stream())
                .filter(Accessor::foreign)
                .map(Accessor::schema)
                .distinct()
                .toList();
    }
}
