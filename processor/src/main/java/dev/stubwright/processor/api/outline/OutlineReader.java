package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Swagger2;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the root of a description, and has the selected operations read. */
final class OutlineReader {
    private static final List<String> ROOT_FIELDS = List.of(
            "openapi",
            "$self",
            "info",
            "jsonSchemaDialect",
            "servers",
            "paths",
            "webhooks",
            "components",
            "security",
            "tags",
            "externalDocs");

    private final LoadedDescription description;
    private final Reading reading;
    private final @Nullable Swagger2 swagger2;
    private final Node root;

    OutlineReader(LoadedDescription description, Diagnostics diagnostics) {
        this.description = description;
        this.reading = new Reading(description, diagnostics, new SwaggerModels(description, diagnostics));
        this.swagger2 = reading.isSwagger2() ? new Swagger2(description, diagnostics) : null;
        this.root = swagger2 == null ? description.root() : swagger2.root();
    }

    Outline read(List<String> tags, List<String> operations) {
        checkRootFields();
        Selection selection = new Selection(tags, operations);
        List<Endpoint> allPaths = withAzurePaths(Endpoint.under(paths("paths"), !selection.filters(), reading));
        List<Endpoint> allHooks = Endpoint.under(reading.members(root, "webhooks"), !selection.filters(), reading);
        selection.reportUnknownNames(concat(allPaths, allHooks), reading.diagnostics());
        List<Endpoint> paths = selection.of(allPaths);
        List<Endpoint> hooks = selection.of(allHooks);
        reportRepeatedIds(concat(paths, hooks));

        ServerReader servers = new ServerReader(reading);
        SecurityReader security = new SecurityReader(reading, root, selection.filters());
        LinkReader links = new LinkReader(reading, servers, paths, concat(allPaths, allHooks));
        OperationReader reader = new OperationReader(reading, swagger2, servers, security, links);
        List<OperationOutline> readPaths =
                paths.stream().map(endpoint -> reader.read(endpoint, true)).toList();
        List<OperationOutline> readHooks =
                hooks.stream().map(endpoint -> reader.read(endpoint, false)).toList();
        Node info = description.followDocumentation(root.get("info"));
        return new Outline(
                description.root(),
                info == null ? "" : description.prose(info, "title"),
                info == null ? "" : description.prose(info, "version"),
                info == null ? "" : description.prose(info, "description"),
                servers.under(root),
                tags(concat(readPaths, readHooks), selection.filters()),
                security.schemes(),
                Reading.byKey(description.schemas()),
                selection.filters(),
                readPaths,
                readHooks);
    }

    private void checkRootFields() {
        for (Node field : root.children()) {
            if (!ROOT_FIELDS.contains(field.key()) && !field.key().startsWith("x-")) {
                reading.report(
                        Rule.UNKNOWN_FIELD,
                        field,
                        "'" + field.key() + "' is no top-level field and is ignored."
                                + Spelling.hint(field.key(), ROOT_FIELDS));
            }
        }
    }

    /** Azure keeps operations that differ only by a query apart. One that repeats another's id or route is left out. */
    private List<Endpoint> withAzurePaths(List<Endpoint> endpoints) {
        if (!root.has("x-ms-paths")) {
            return endpoints;
        }
        Set<String> taken = new HashSet<>();
        endpoints.forEach(endpoint -> taken.addAll(List.of(endpoint.id(), endpoint.signature())));
        taken.remove("");
        return concat(
                endpoints,
                Endpoint.under(paths("x-ms-paths"), false, reading).stream()
                        .filter(extra -> !taken.contains(extra.id()) && !taken.contains(extra.signature()))
                        .toList());
    }

    private List<Node> paths(String field) {
        return reading.members(root, field).stream()
                .filter(path -> !path.key().startsWith("x-"))
                .toList();
    }

    private void reportRepeatedIds(List<Endpoint> endpoints) {
        Map<String, Endpoint> firsts = new HashMap<>();
        for (Endpoint endpoint : endpoints) {
            Endpoint first = endpoint.id().isEmpty() ? null : firsts.putIfAbsent(endpoint.id(), endpoint);
            if (first != null) {
                reading.report(
                        Rule.DUPLICATE_OPERATION_ID,
                        endpoint.operation().get("operationId"),
                        "The operationId '" + endpoint.id() + "' is also that of " + first.signature() + ".");
            }
        }
    }

    private List<TagOutline> tags(List<OperationOutline> operations, boolean onlyUsed) {
        Map<String, Node> used = new LinkedHashMap<>();
        operations.forEach(operation -> operation.tags().forEach(tag -> used.putIfAbsent(tag, operation.node())));
        Map<String, TagOutline> tags = new LinkedHashMap<>();
        for (Node written : reading.items(root, "tags")) {
            Node node = reading.object(description.followDocumentation(written));
            if (node != null && (!onlyUsed || used.containsKey(node.string("name", "")))) {
                Tag tag = reading.models().tag(node);
                if (tag.getName() != null) {
                    tags.putIfAbsent(
                            tag.getName(),
                            new TagOutline(
                                    node,
                                    tag.getName(),
                                    Reading.orEmpty(tag.getDescription()),
                                    node.string("x-java-name")));
                }
            }
        }
        used.forEach((name, node) -> tags.putIfAbsent(name, new TagOutline(node, name, "", null)));
        return List.copyOf(tags.values());
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
