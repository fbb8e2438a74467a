package dev.stubwright.processor.api.table;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.api.ApiOperation.Result;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.Style;
import dev.stubwright.processor.api.outline.BodyOutline;
import dev.stubwright.processor.api.outline.ContentOutline;
import dev.stubwright.processor.api.outline.EncodingOutline;
import dev.stubwright.processor.api.outline.Encodings;
import dev.stubwright.processor.api.outline.LinkOutline;
import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.api.outline.ParameterOutline;
import dev.stubwright.processor.api.outline.SecuritySchemeOutline;
import dev.stubwright.processor.api.outline.Serialization;
import dev.stubwright.processor.api.outline.ServerOutline;
import dev.stubwright.processor.api.schema.Literals;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceContent;
import dev.stubwright.processor.api.service.ServiceOperation;
import dev.stubwright.processor.api.service.ServiceParameter;
import dev.stubwright.processor.api.service.ServiceResponse;
import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The tables of the description as a whole, and of its operations. */
final class ServiceTables {
    /** Below this length, a repeated row is as short as its key and the line that declares it. */
    private static final int WORTH_SHARING = 60;

    private final Service service;
    private final Sheet sheet;
    private final SchemaTables schemas;
    private final Map<String, Cells> operations = new LinkedHashMap<>();
    private final Map<Node, String> examples = new HashMap<>();
    private final List<Shareable> shareable = new ArrayList<>();

    private record Shareable(String prefix, String hint, Cells row, SchemaCell slot) {}

    ServiceTables(Service service, Sheet sheet, SchemaTables schemas) {
        this.service = service;
        this.sheet = sheet;
        this.schemas = schemas;
    }

    void write() {
        Map<String, Object> components = new LinkedHashMap<>();
        service.components().forEach((name, schema) -> components.put(name, schemas.use(schema, name, true)));
        service.imported().forEach(schema -> schemas.use(schema, "", true));
        Map<String, String> routes = new LinkedHashMap<>();
        for (ServiceOperation operation : service.operations()) {
            routes.put(operation.outline().method() + " " + operation.outline().path(), operation.key());
            operations.put("operation:" + operation.key(), operation(operation));
        }
        List<String> webhooks = service.webhooks().stream().map(this::incoming).toList();
        schemas.write();
        share();
        operations.forEach(sheet::put);

        Outline outline = service.outline();
        sheet.put(
                "api:",
                new Cells()
                        .put("openapi", service.version().toString())
                        .put("title", outline.title())
                        .put("version", outline.version())
                        .put("servers", servers(outline.servers()))
                        .put(
                                "securitySchemes",
                                outline.securitySchemes().stream()
                                        .map(ServiceTables::scheme)
                                        .toList()));
        List<Cells> tags = outline.tags().stream()
                .map(tag -> new Cells().always("name", tag.name()).put("description", tag.description()))
                .toList();
        sheet.put(
                "api:index",
                new Cells()
                        .put("tags", tags)
                        .put("operations", routes)
                        .put("webhooks", webhooks)
                        .put("schemas", components));
    }

    /** Parameters and responses repeat word for word in real descriptions, whether or not they are components. */
    private void share() {
        Map<String, List<Shareable>> byText = new LinkedHashMap<>();
        for (Shareable use : shareable) {
            byText.computeIfAbsent(RowText.laidOut(use.row), unused -> new ArrayList<>())
                    .add(use);
        }
        byText.forEach((text, same) -> {
            Shareable first = same.get(0);
            boolean shared = same.size() > 1 && text.length() > WORTH_SHARING;
            String key = shared ? sheet.newKey(first.prefix, first.hint) : null;
            if (key != null) {
                sheet.put(key, first.row);
            }
            same.forEach(use -> use.slot.cell = key != null ? key : use.row);
        });
    }

    private SchemaCell shareable(String prefix, String hint, Cells row) {
        SchemaCell slot = new SchemaCell();
        shareable.add(new Shareable(prefix, hint, row, slot));
        return slot;
    }

    private String incoming(ServiceOperation operation) {
        String key = DescriptorTables.keyOfIncoming(operation);
        operations.put(key, operation(operation));
        return key;
    }

    private Cells operation(ServiceOperation operation) {
        OperationOutline outline = operation.outline();
        String hint = operation.key();
        List<SchemaCell> parameters = operation.parameters().stream()
                .map(parameter -> shareable(
                        "parameter:",
                        parameter.name(),
                        parameter(parameter, hint).always("in", parameter.location())))
                .toList();
        Cells row = new Cells()
                .put("id", outline.id())
                .put("method", outline.method())
                .always("path", outline.path())
                .put("tags", outline.tags())
                .put("deprecated", outline.deprecated())
                .put(
                        "result",
                        operation.result() == Result.BODY
                                ? null
                                : operation.result().name())
                .put("summary", outline.summary())
                .put("description", outline.description())
                .put("servers", servers(outline.servers()))
                .put("security", outline.security())
                .put("parameters", parameters);
        BodyOutline body = outline.body();
        if (body != null) {
            Cells cells = new Cells()
                    .put("required", body.required())
                    .put("description", body.description())
                    .put("content", contents(operation.body(), hint + ".body"));
            row.always("body", shareable("body:", Objects.requireNonNullElse(body.component(), hint), cells));
        }
        Map<String, Object> responses = new LinkedHashMap<>();
        for (ServiceResponse response : operation.responses()) {
            String name = Objects.requireNonNullElse(response.outline().component(), response.status());
            responses.put(
                    response.status(),
                    shareable("response:", name, response(response, hint + "." + response.status())));
        }
        Map<String, Object> callbacks = new LinkedHashMap<>();
        operation
                .callbacks()
                .forEach((name, requests) -> callbacks.put(
                        name, requests.stream().map(this::incoming).toList()));
        return row.put("responses", responses).put("callbacks", callbacks);
    }

    private Cells response(ServiceResponse response, String hint) {
        Map<String, Object> links = new LinkedHashMap<>();
        response.outline().links().forEach(link -> links.put(link.name(), link(link)));
        return new Cells()
                .put("description", response.outline().description())
                .put("content", contents(response.content(), hint))
                .put(
                        "headers",
                        response.headers().stream()
                                .map(header -> parameter(header, hint))
                                .toList())
                .put("links", links);
    }

    private Cells link(LinkOutline link) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        link.parameters().forEach((name, value) -> parameters.put(name, Literals.plain(value)));
        Cells row = new Cells()
                .always(
                        "operation",
                        service.operations().get(link.targetIndex()).key())
                .put("parameters", parameters)
                .put("servers", servers(link.server() == null ? List.of() : List.of(link.server())));
        return link.requestBody() == null ? row : row.always("body", Literals.plain(link.requestBody()));
    }

    private Cells parameter(ServiceParameter parameter, String ownerHint) {
        ParameterOutline outline = parameter.outline();
        String hint = ownerHint + "." + outline.name();
        Cells row = new Cells().put("name", outline.name()).put("required", outline.required());
        if (parameter.content() != null) {
            row.always("content", content(parameter.content(), hint));
        } else {
            style(row, outline.serialization(), ApiParameter.defaultStyle(outline.location()));
            row.always("schema", schemas.use(parameter.schema(), hint, false));
        }
        return row.put("description", outline.description());
    }

    private static void style(Cells row, Serialization form, String otherwise) {
        String style = form.style().spelling();
        row.put("style", style.equals(otherwise) ? null : style);
        if (form.explode() != Style.explodesByDefault(style)) {
            row.always("explode", form.explode());
        }
        row.put("allowReserved", form.allowReserved())
                .put(
                        "delimiters",
                        form.nestedDelimiters()
                                .chars()
                                .mapToObj(Character::toString)
                                .toList());
    }

    private List<Cells> contents(List<ServiceContent> types, String hint) {
        return types.stream().map(type -> content(type, hint)).toList();
    }

    private Cells content(ServiceContent content, String hint) {
        ContentOutline outline = content.outline();
        Map<String, String> named = new LinkedHashMap<>();
        outline.examples()
                .forEach((name, value) -> named.put(name, examples.computeIfAbsent(value, unused -> {
                    String key = sheet.newKey("example:", hint + "." + name);
                    sheet.put(key, Literals.plain(value));
                    return key;
                })));
        boolean endsAtDone = content.type().isEventStream() && outline.itemSchema() == null;
        Cells row = new Cells()
                .always("type", outline.mediaType())
                .always("schema", schemas.use(content.schema(), hint, false))
                .put("view", content.view() == 0 ? null : content.view())
                .put(
                        "stream",
                        !content.isStream()
                                ? null
                                : content.framing() == ServiceContent.Framing.ITEMS ? "items" : "data")
                .put("done", content.isStream() && endsAtDone)
                .put("examples", named);
        return encodings(row, outline.encodings(), hint);
    }

    private Cells encodings(Cells row, Encodings encodings, String hint) {
        Map<String, Object> byName = new LinkedHashMap<>();
        encodings.byName().forEach((name, encoding) -> byName.put(name, encoding(encoding, hint)));
        return row.put("encoding", byName)
                .put(
                        "prefixEncoding",
                        encodings.prefix().stream()
                                .map(encoding -> encoding(encoding, hint))
                                .toList())
                .put("itemEncoding", encodings.item() == null ? null : encoding(encodings.item(), hint));
    }

    private Cells encoding(EncodingOutline encoding, String hint) {
        List<Cells> headers = encoding.headers().stream()
                .filter(header -> !header.name().equalsIgnoreCase("Content-Type"))
                .map(header -> parameter(requireNonNull(service.partHeaders().get(header)), hint))
                .toList();
        Cells row = new Cells().put("contentType", encoding.contentType()).put("headers", headers);
        if (encoding.serialization() != null) {
            style(row, encoding.serialization(), "");
        }
        return encodings(row, encoding.nested(), hint);
    }

    private static List<Cells> servers(List<ServerOutline> servers) {
        List<Cells> rows = new ArrayList<>();
        for (ServerOutline server : servers) {
            Map<String, Object> variables = new LinkedHashMap<>();
            for (ServerOutline.Variable variable : server.variables()) {
                Cells row = new Cells().put("enum", variable.allowed());
                variables.put(
                        variable.name(),
                        variable.defaultValue() == null ? row : row.always("default", variable.defaultValue()));
            }
            rows.add(new Cells()
                    .put("url", server.url())
                    .put("description", server.description())
                    .put("variables", variables));
        }
        return rows;
    }

    private static Cells scheme(SecuritySchemeOutline scheme) {
        return new Cells()
                .put("name", scheme.name())
                .put("type", scheme.type())
                .put("scheme", scheme.scheme())
                .put(
                        "in",
                        scheme.location() == null
                                ? null
                                : scheme.location().name().toLowerCase(Locale.ROOT))
                .put("parameter", scheme.parameterName())
                .put("tokenUrl", scheme.tokenUrl())
                .put("refreshUrl", scheme.refreshUrl())
                .put("openIdConnectUrl", scheme.openIdConnectUrl());
    }
}
