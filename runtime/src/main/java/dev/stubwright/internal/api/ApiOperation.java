package dev.stubwright.internal.api;

import dev.stubwright.RequestException;
import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.description.Operation;
import dev.stubwright.description.Parameter;
import dev.stubwright.description.RequestBody;
import dev.stubwright.description.Server;
import dev.stubwright.internal.decode.BodyReader;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.TableRow;
import dev.stubwright.internal.schema.TypedViews;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An operation. */
public final class ApiOperation implements Operation {
    /** What {@code send()} returns. */
    public enum Result {
        BODY,
        OPTIONAL,
        VOID,
        RESPONSE
    }

    public final Api api;
    public final List<ApiParameter> parameters;
    public final @Nullable ApiBody body;
    public final List<Server> servers;
    public final Result result;
    public final PathTemplate template;

    /** The {@code Accept} header that a call sends unless the caller chooses; empty for none. */
    public final String accept;

    private final TableRow row;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final Map<String, ApiResponse> responses = new LinkedHashMap<>();
    private final List<Map<String, List<String>>> security = new ArrayList<>();

    ApiOperation(Api api, TableRow row) {
        this.api = api;
        this.row = row;
        parameters = ApiParameter.listOf(api.tables, row, "parameters");
        TableRow bodyRow = api.tables.row(row.get("body"));
        body = row.has("body")
                ? new ApiBody(
                        bodyRow.flag("required"), bodyRow.text("description"), ApiContent.listOf(api.tables, bodyRow))
                : null;
        servers = ApiServer.listOf(row);
        result = Result.valueOf(row.text("result", "BODY"));
        template = new PathTemplate(row.text("path", "/"));
        indexParameters();
        readResponses();
        accept = acceptHeader();
        for (Object alternative : row.list("security")) {
            TableRow schemes = TableRow.of(alternative);
            Map<String, List<String>> scopes = new LinkedHashMap<>();
            for (String scheme : schemes.cells.keySet()) {
                scopes.put(scheme, schemes.texts(scheme));
            }
            security.add(Collections.unmodifiableMap(scopes));
        }
    }

    private void indexParameters() {
        for (int i = 0; i < parameters.size(); i++) {
            String name = parameters.get(i).name();
            indexByName.put(name, indexByName.containsKey(name) ? -1 : i);
        }
        for (int i = 0; i < parameters.size(); i++) {
            indexByName.put(parameters.get(i).qualifiedName(), i);
        }
    }

    private void readResponses() {
        Map<String, Object> cells = row.row("responses").cells;
        boolean has2xx = false;
        for (String status : cells.keySet()) {
            has2xx |= status.startsWith("2");
        }
        for (Map.Entry<String, Object> cell : cells.entrySet()) {
            String status = cell.getKey();
            boolean success = has2xx ? status.startsWith("2") : status.equals("default");
            responses.put(status, new ApiResponse(api.tables, status, cell.getValue(), success));
        }
    }

    private String acceptHeader() {
        Set<String> all = new LinkedHashSet<>();
        Set<String> json = new LinkedHashSet<>();
        for (ApiContent content : successContent()) {
            (content.type.isJson() ? json : all).add(content.mediaType());
        }
        return String.join(", ", json.isEmpty() ? all : json);
    }

    /** The media types of all success responses. */
    public List<ApiContent> successContent() {
        List<ApiContent> content = new ArrayList<>();
        for (ApiResponse response : responses.values()) {
            if (response.isSuccess()) {
                content.addAll(response.declared());
            }
        }
        return content;
    }

    /** The position of the parameter with this wire name or qualified name, or null if there is none. */
    public @Nullable Integer indexOf(String name) {
        Integer index = indexByName.get(name);
        if (index != null && index < 0) {
            List<ApiParameter> sharing = parameters.stream()
                    .filter(other -> other.name().equals(name))
                    .toList();
            throw new RequestException(this + " has several parameters named " + name + "; set one of " + sharing);
        }
        return index;
    }

    public @Nullable ApiResponse responseFor(int status) {
        ApiResponse response = responses.get(Integer.toString(status));
        response = response != null ? response : responses.get(status / 100 + "XX");
        return response != null ? response : responses.get("default");
    }

    public boolean declaresName(String parameter) {
        return indexByName.containsKey(parameter);
    }

    /** The response under this key. */
    public @Nullable ApiResponse declaredResponse(String status) {
        return responses.get(status);
    }

    public Collection<ApiResponse> declaredResponses() {
        return responses.values();
    }

    /** Reads the body of a request that the server sent: a webhook or a callback. */
    public Object receive(@Nullable String contentType, byte[] bytes) {
        MediaType actual = contentType == null ? null : MediaType.of(contentType);
        ApiContent content = ApiContent.receiving(body == null ? List.of() : body.declared(), actual);
        if (content == null || content.view != 0) {
            throw Place.ROOT.fault(this + " has no typed payload for the content type " + contentType);
        }
        Object tree = BodyReader.read(bytes, actual == null ? content.type : actual, content, JsonReader.DEFAULT, api);
        return TypedViews.required(tree, content.schema, Place.ROOT);
    }

    @Override
    public Optional<String> id() {
        return row.text("id");
    }

    @Override
    public String method() {
        return row.text("method", "GET");
    }

    @Override
    public String path() {
        return row.text("path", "/");
    }

    @Override
    public Optional<String> summary() {
        return row.text("summary");
    }

    @Override
    public Optional<String> description() {
        return row.text("description");
    }

    @Override
    public List<String> tags() {
        return row.texts("tags");
    }

    @Override
    public boolean deprecated() {
        return row.flag("deprecated");
    }

    @Override
    public List<Parameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    @Override
    public Optional<RequestBody> requestBody() {
        return Optional.ofNullable(body);
    }

    @Override
    public List<DeclaredResponse> responses() {
        return List.copyOf(responses.values());
    }

    @Override
    public Optional<DeclaredResponse> response(int status) {
        return Optional.ofNullable(responseFor(status));
    }

    @Override
    public List<Map<String, List<String>>> security() {
        return Collections.unmodifiableList(security);
    }

    @Override
    public Map<String, List<Operation>> callbacks() {
        TableRow declared = row.row("callbacks");
        Map<String, List<Operation>> callbacks = new LinkedHashMap<>();
        for (String name : declared.cells.keySet()) {
            callbacks.put(
                    name,
                    declared.texts(name).stream().<Operation>map(api::incoming).toList());
        }
        return Collections.unmodifiableMap(callbacks);
    }

    @Override
    public String toString() {
        return row.has("id") ? row.text("id", "") : method() + " " + path();
    }
}
