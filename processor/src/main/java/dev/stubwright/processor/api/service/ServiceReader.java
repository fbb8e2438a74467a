package dev.stubwright.processor.api.service;

import static java.util.Objects.requireNonNull;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.processor.api.outline.ContentOutline;
import dev.stubwright.processor.api.outline.EncodingOutline;
import dev.stubwright.processor.api.outline.Encodings;
import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.api.outline.ParameterOutline;
import dev.stubwright.processor.api.outline.ResponseOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Schemas;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.NodeTrees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers every schema of an outline first, since a base's shape depends on all its children, and then joins them. */
final class ServiceReader {
    private final LoadedDescription description;
    private final Diagnostics diagnostics;
    private final Schemas schemas;
    private final ContentRules rules;
    private final Map<Node, SchemaNode> read = new HashMap<>();
    private final Map<ParameterOutline, ServiceParameter> parameters = new HashMap<>();
    private final Set<ParameterOutline> partHeaders = new LinkedHashSet<>();
    private final Set<Encodings> gathered = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> keys = new HashSet<>();

    ServiceReader(LoadedDescription description, Schemas schemas, Diagnostics diagnostics) {
        this.description = description;
        this.diagnostics = diagnostics;
        this.schemas = schemas;
        this.rules = new ContentRules(schemas, description.root());
    }

    Service read(Outline outline) {
        if (!outline.filtered()) {
            outline.schemas().values().forEach(schemas::componentAt);
        }
        outline.operations().forEach(this::gather);
        outline.webhooks().forEach(this::gather);
        Map<String, SchemaNode> components = schemas.resolve();
        schemas.shapeComponents(components.values());
        List<SchemaNode> imported =
                schemas.imported().stream().map(schemas::shaped).toList();

        Map<String, Integer> uses = new HashMap<>();
        outline.operations().forEach(operation -> uses.merge(operation.id(), 1, Integer::sum));
        List<ServiceOperation> operations = new ArrayList<>();
        for (OperationOutline operation : outline.operations()) {
            boolean unique = !operation.id().isEmpty() && uses.getOrDefault(operation.id(), 0) == 1;
            operations.add(join(operation, unique ? operation.id() : operation.method() + " " + operation.path()));
        }
        List<ServiceOperation> webhooks = outline.webhooks().stream()
                .map(hook -> incoming(hook, hook.path()))
                .toList();
        Map<ParameterOutline, ServiceParameter> headers = new LinkedHashMap<>();
        partHeaders.forEach(header -> headers.put(header, parameter(header)));
        schemas.finish();
        Map<String, Paging> paging = new HashMap<>();
        for (ServiceOperation operation : operations) {
            QueryKeys.reportCollisions(operation, diagnostics);
            paging.computeIfAbsent(operation.key(), key -> PagingReader.of(operation, diagnostics));
        }
        return new Service(
                outline,
                description.version(),
                List.copyOf(operations),
                webhooks,
                components,
                imported,
                headers,
                paging);
    }

    private void gather(OperationOutline operation) {
        operation.parameters().forEach(this::gather);
        if (operation.body() != null) {
            gather(operation.body().content());
        }
        for (ResponseOutline response : operation.responses()) {
            gather(response.content());
            response.headers().forEach(this::gather);
        }
        operation.callbacks().values().forEach(callbacks -> callbacks.forEach(this::gather));
    }

    private void gather(ParameterOutline parameter) {
        if (parameter.content() != null) {
            gather(List.of(parameter.content()));
        } else if (parameter.schema() != null) {
            read.computeIfAbsent(parameter.schema(), schemas::inlineAt);
        }
    }

    /** Media types that repeat one inline schema share it, and so its Java type. */
    private void gather(List<ContentOutline> types) {
        List<Node> distinct = new ArrayList<>();
        for (ContentOutline type : types) {
            for (Node node : Stream.of(type.schema(), type.itemSchema())
                    .filter(Objects::nonNull)
                    .toList()) {
                Node same = distinct.stream()
                        .filter(other -> other.root().equals(node.root()) && NodeTrees.equal(other, node))
                        .findFirst()
                        .orElse(node);
                distinct.add(same);
                read.putIfAbsent(node, schemas.inlineAt(same));
            }
            gather(type.encodings());
        }
    }

    private void gather(Encodings encodings) {
        if (encodings.isEmpty() || !gathered.add(encodings)) {
            return;
        }
        List<EncodingOutline> all = new ArrayList<>(encodings.byName().values());
        all.addAll(encodings.prefix());
        if (encodings.item() != null) {
            all.add(encodings.item());
        }
        for (EncodingOutline encoding : all) {
            partHeaders.addAll(encoding.headers());
            encoding.headers().forEach(this::gather);
            gather(encoding.nested());
        }
    }

    private ServiceOperation incoming(OperationOutline operation, String name) {
        String key = name + " " + operation.method();
        for (int n = 2; !keys.add(key); n++) {
            key = name + " " + operation.method() + " " + n;
        }
        return join(operation, key);
    }

    private ServiceOperation join(OperationOutline operation, String key) {
        List<ServiceContent> body = operation.body() == null
                ? List.of()
                : numbered(operation.body().content().stream()
                        .map(type -> rules.ofRequest(type, schema(type.schema()), schema(type.itemSchema())))
                        .toList());
        Map<String, List<ServiceOperation>> callbacks = new LinkedHashMap<>();
        operation
                .callbacks()
                .forEach((name, requests) -> callbacks.put(
                        name,
                        requests.stream()
                                .map(request -> incoming(request, key + " " + name))
                                .toList()));
        return new ServiceOperation(
                operation,
                key,
                operation.parameters().stream()
                        .filter(ServiceReader::isCallers)
                        .map(this::parameter)
                        .toList(),
                body,
                operation.responses().stream()
                        .map(response -> response(response, operation))
                        .toList(),
                callbacks);
    }

    /** {@code Content-Length} and {@code Host} belong to the transport. */
    private static boolean isCallers(ParameterOutline parameter) {
        return parameter.location() != Location.HEADER
                || !(parameter.name().equalsIgnoreCase("Content-Length")
                        || parameter.name().equalsIgnoreCase("Host"));
    }

    private ServiceResponse response(ResponseOutline response, OperationOutline operation) {
        List<ServiceContent> content = response.content().stream()
                .map(type -> response.status().startsWith("2")
                        ? rules.ofResponse(type, schema(type.schema()), schema(type.itemSchema()))
                        : rules.ofError(type, schema(type.schema()), schema(type.itemSchema())))
                .toList();
        // With no 2xx response, the default one is the success.
        boolean error = !response.status().equals("default")
                || operation.responses().stream()
                        .anyMatch(other -> other.status().startsWith("2"));
        return new ServiceResponse(
                response,
                numbered(error ? rules.withJsonError(content) : content),
                response.headers().stream()
                        .filter(header -> !header.name().equalsIgnoreCase("Content-Type"))
                        .map(this::parameter)
                        .toList());
    }

    private ServiceParameter parameter(ParameterOutline outline) {
        return parameters.computeIfAbsent(outline, unused -> {
            ContentOutline type = outline.content();
            if (type != null) {
                ServiceContent content = rules.ofParameter(type, schema(type.schema()));
                return new ServiceParameter(outline, content.schema(), content);
            }
            SchemaNode schema = schema(outline.schema());
            return new ServiceParameter(outline, schema == null ? rules.implied(Kind.STRING) : schema, null);
        });
    }

    private @Nullable SchemaNode schema(@Nullable Node node) {
        return node == null ? null : schemas.shaped(requireNonNull(read.get(node)));
    }

    private static List<ServiceContent> numbered(List<ServiceContent> types) {
        if (types.size() < 2) {
            return types;
        }
        Map<Object, Integer> views =
                new HashMap<>(Map.of(MediaType.preferred(types).signature(), 0));
        List<ServiceContent> numbered = new ArrayList<>();
        for (ServiceContent type : types) {
            int view = views.computeIfAbsent(type.signature(), unused -> views.size());
            numbered.add(new ServiceContent(type.outline(), type.schema(), type.framing(), view, type.jsonSchema()));
        }
        return List.copyOf(numbered);
    }
}
