package dev.stubwright.processor.api.table;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.format.TableKeys;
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
import dev.stubwright.processor.api.service.Paging;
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
import org.jspecify.annotations.Nullable;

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
            Paging paging = service.pagingByKey().get(operation.key());
            operations.put(
                    TableKeys.OPERATION + operation.key(),
                    operation(operation).put(Keys.PAGING, paging == null ? null : paging(paging)));
        }
        List<String> webhooks = service.webhooks().stream().map(this::incoming).toList();
        schemas.write();
        share();
        operations.forEach(sheet::put);

        Outline outline = service.outline();
        sheet.put(
                TableKeys.API,
                new Cells()
                        .put(Keys.OPENAPI, service.version().toString())
                        .put(Keys.TITLE, outline.title())
                        .put(Keys.VERSION, outline.version())
                        .put(Keys.SERVERS, servers(outline.servers()))
                        .put(
                                Keys.SECURITY_SCHEMES,
                                outline.securitySchemes().stream()
                                        .map(ServiceTables::scheme)
                                        .toList()));
        List<Cells> tags = outline.tags().stream()
                .map(tag -> new Cells().always(Keys.NAME, tag.name()).put(Keys.DESCRIPTION, tag.description()))
                .toList();
        sheet.put(
                TableKeys.INDEX,
                new Cells()
                        .put(Keys.TAGS, tags)
                        .put(Keys.OPERATIONS, routes)
                        .put(Keys.WEBHOOKS, webhooks)
                        .put(Keys.SCHEMAS, components));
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
                        TableKeys.PARAMETER,
                        parameter.name(),
                        parameter(parameter, hint).always(Keys.IN, parameter.location())))
                .toList();
        Cells row = new Cells()
                .put(Keys.ID, outline.id())
                .put(Keys.METHOD, outline.method())
                .always(Keys.PATH, outline.path())
                .put(Keys.TAGS, outline.tags())
                .put(Keys.DEPRECATED, outline.deprecated())
                .put(
                        Keys.RESULT,
                        operation.result() == SendResult.BODY
                                ? null
                                : operation.result().name())
                .put(Keys.SUMMARY, outline.summary())
                .put(Keys.DESCRIPTION, outline.description())
                .put(Keys.SERVERS, servers(outline.servers()))
                .put(Keys.SECURITY, outline.security())
                .put(Keys.PARAMETERS, parameters);
        if (outline.open()) {
            row.always(Keys.SECURITY, List.of());
        }
        BodyOutline body = outline.body();
        if (body != null) {
            Cells cells = new Cells()
                    .put(Keys.REQUIRED, body.required())
                    .put(Keys.DESCRIPTION, body.description())
                    .put(Keys.CONTENT, contents(operation.body(), hint + ".body"));
            row.always(Keys.BODY, shareable(TableKeys.BODY, Objects.requireNonNullElse(body.component(), hint), cells));
        }
        Map<String, Object> responses = new LinkedHashMap<>();
        for (ServiceResponse response : operation.responses()) {
            String name = Objects.requireNonNullElse(response.outline().component(), response.status());
            responses.put(
                    response.status(),
                    shareable(TableKeys.RESPONSE, name, response(response, hint + "." + response.status())));
        }
        Map<String, Object> callbacks = new LinkedHashMap<>();
        operation
                .callbacks()
                .forEach((name, requests) -> callbacks.put(
                        name, requests.stream().map(this::incoming).toList()));
        return row.put(Keys.RESPONSES, responses).put(Keys.CALLBACKS, callbacks);
    }

    private static Cells paging(Paging paging) {
        Cells row = new Cells().always(Keys.BY, paging.way().spelling);
        if (paging.input() != null) {
            row.always(Keys.PARAMETER, paging.input().holder())
                    .put(Keys.WITHIN, paging.input().within());
        }
        paging.pointers().forEach(row::always);
        return row.put(Keys.FIRST, paging.first())
                .put(Keys.BACKWARD, paging.backward())
                .put(Keys.METHOD, paging.method());
    }

    private Cells response(ServiceResponse response, String hint) {
        Map<String, Object> links = new LinkedHashMap<>();
        response.outline().links().forEach(link -> links.put(link.name(), link(link)));
        return new Cells()
                .put(Keys.DESCRIPTION, response.outline().description())
                .put(Keys.CONTENT, contents(response.content(), hint))
                .put(
                        Keys.HEADERS,
                        response.headers().stream()
                                .map(header -> parameter(header, hint))
                                .toList())
                .put(Keys.LINKS, links);
    }

    private Cells link(LinkOutline link) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        link.parameters().forEach((name, value) -> parameters.put(name, Literals.plain(value)));
        Cells row = new Cells()
                .always(
                        Keys.OPERATION,
                        service.operations().get(link.targetIndex()).key())
                .put(Keys.PARAMETERS, parameters)
                .put(Keys.SERVERS, servers(link.server() == null ? List.of() : List.of(link.server())));
        return link.requestBody() == null ? row : row.always(Keys.BODY, Literals.plain(link.requestBody()));
    }

    private Cells parameter(ServiceParameter parameter, String ownerHint) {
        ParameterOutline outline = parameter.outline();
        String hint = ownerHint + "." + outline.name();
        Cells row = new Cells().put(Keys.NAME, outline.name()).put(Keys.REQUIRED, outline.required());
        if (parameter.content() != null) {
            row.always(Keys.CONTENT, content(parameter.content(), hint));
        } else {
            style(row, outline.serialization(), Style.defaultIn(outline.location()));
            row.always(Keys.SCHEMA, schemas.use(parameter.schema(), hint, false));
        }
        return row.put(Keys.ENCODED, outline.node().flag(ParameterOutline.ENCODED))
                .put(Keys.DESCRIPTION, outline.description());
    }

    private static void style(Cells row, Serialization form, @Nullable Style implied) {
        row.put(Keys.STYLE, form.style() == implied ? null : form.style().spelling);
        if (form.explode() != form.style().explodesByDefault()) {
            row.always(Keys.EXPLODE, form.explode());
        }
        row.put(Keys.ALLOW_RESERVED, form.allowReserved())
                .put(
                        Keys.DELIMITERS,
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
                    String key = sheet.newKey(TableKeys.EXAMPLE, hint + "." + name);
                    sheet.put(key, Literals.plain(value));
                    return key;
                })));
        boolean endsAtDone = content.type().isEventStream() && outline.itemSchema() == null;
        Cells row = new Cells()
                .always(Keys.TYPE, outline.mediaType())
                .always(Keys.SCHEMA, schemas.use(content.schema(), hint, false))
                .put(
                        Keys.JSON_SCHEMA,
                        content.jsonSchema() == null ? null : schemas.use(content.jsonSchema(), hint, false))
                .put(Keys.VIEW, content.view() == 0 ? null : content.view())
                .put(Keys.STREAM, content.framing().spelling)
                .put(Keys.DONE, content.isStream() && endsAtDone)
                .put(Keys.EXAMPLES, named);
        return encodings(row, outline.encodings(), hint);
    }

    private Cells encodings(Cells row, Encodings encodings, String hint) {
        Map<String, Object> byName = new LinkedHashMap<>();
        encodings.byName().forEach((name, encoding) -> byName.put(name, encoding(encoding, hint)));
        return row.put(Keys.ENCODING, byName)
                .put(
                        Keys.PREFIX_ENCODING,
                        encodings.prefix().stream()
                                .map(encoding -> encoding(encoding, hint))
                                .toList())
                .put(Keys.ITEM_ENCODING, encodings.item() == null ? null : encoding(encodings.item(), hint));
    }

    private Cells encoding(EncodingOutline encoding, String hint) {
        List<Cells> headers = encoding.headers().stream()
                .filter(header -> !header.name().equalsIgnoreCase("Content-Type"))
                .map(header -> parameter(requireNonNull(service.partHeaders().get(header)), hint))
                .toList();
        Cells row = new Cells().put(Keys.CONTENT_TYPE, encoding.contentType()).put(Keys.HEADERS, headers);
        if (encoding.serialization() != null) {
            style(row, encoding.serialization(), null);
        }
        return encodings(row, encoding.nested(), hint);
    }

    private static List<Cells> servers(List<ServerOutline> servers) {
        List<Cells> rows = new ArrayList<>();
        for (ServerOutline server : servers) {
            Map<String, Object> variables = new LinkedHashMap<>();
            for (ServerOutline.Variable variable : server.variables()) {
                Cells row = new Cells().put(Keys.ENUM, variable.allowed());
                variables.put(
                        variable.name(),
                        variable.defaultValue() == null ? row : row.always(Keys.DEFAULT, variable.defaultValue()));
            }
            rows.add(new Cells()
                    .put(Keys.URL, server.url())
                    .put(Keys.DESCRIPTION, server.description())
                    .put(Keys.VARIABLES, variables));
        }
        return rows;
    }

    private static Cells scheme(SecuritySchemeOutline scheme) {
        return new Cells()
                .put(Keys.NAME, scheme.name())
                .put(Keys.TYPE, scheme.type())
                .put(Keys.SCHEME, scheme.scheme())
                .put(
                        Keys.IN,
                        scheme.location() == null
                                ? null
                                : scheme.location().name().toLowerCase(Locale.ROOT))
                .put(Keys.PARAMETER, scheme.parameterName())
                .put(Keys.TOKEN_URL, scheme.tokenUrl())
                .put(Keys.REFRESH_URL, scheme.refreshUrl())
                .put(Keys.OPEN_ID_CONNECT_URL, scheme.openIdConnectUrl())
                .put(Keys.FLOWS, flows(scheme));
    }

    /** The scheme's own token URL is the client-credentials flow's, and a client cannot run the implicit flow. */
    private static Map<String, Cells> flows(SecuritySchemeOutline scheme) {
        Map<String, Cells> flows = new LinkedHashMap<>();
        for (SecuritySchemeOutline.Flow flow : scheme.flows()) {
            if (!flow.name().equals("clientCredentials") && !flow.name().equals("implicit")) {
                flows.put(
                        flow.name(),
                        new Cells()
                                .put(Keys.AUTHORIZATION_URL, flow.authorizationUrl())
                                .put(Keys.DEVICE_AUTHORIZATION_URL, flow.deviceAuthorizationUrl())
                                .put(Keys.TOKEN_URL, flow.tokenUrl())
                                .put(Keys.REFRESH_URL, flow.refreshUrl()));
            }
        }
        return flows;
    }
}
