package dev.stubwright.internal.api;

import dev.stubwright.RequestException;
import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.description.Operation;
import dev.stubwright.description.Parameter;
import dev.stubwright.description.RequestBody;
import dev.stubwright.description.Server;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.format.Statuses;
import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.internal.schema.TableRow;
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

    public final Api api;
    public final List<ApiParameter> parameters;
    public final @Nullable ApiBody body;
    public final List<Server> servers;
    public final SendResult result;
    public final PathTemplate template;

    /** By the {@code Link} header alone, unless the descriptor says more. */
    public final ApiPaging paging;

    /** Whether the description says {@code security: []}, as against saying nothing. */
    public final boolean refusesCredentials;

    /** The {@code Accept} header that a call sends unless the caller chooses; empty for none. */
    public final String accept;

    private final Optional<String> id;
    private final String method;
    private final String path;
    private final Optional<String> summary;
    private final Optional<String> description;
    private final List<String> tags;
    private final boolean deprecated;
    private final Map<String, List<String>> callbackKeys;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final Map<String, ApiResponse> responses = new LinkedHashMap<>();
    private final List<Map<String, List<String>>> security = new ArrayList<>();

    ApiOperation(Api api, TableRow row) {
        this.api = api;
        id = row.text(Keys.ID);
        method = row.text(Keys.METHOD, "GET");
        path = row.text(Keys.PATH, "/");
        summary = row.text(Keys.SUMMARY);
        description = row.text(Keys.DESCRIPTION);
        tags = row.texts(Keys.TAGS);
        deprecated = row.flag(Keys.DEPRECATED);
        callbackKeys = row.row(Keys.CALLBACKS).textsByName();
        parameters = ApiParameter.listOf(api.tables, row, Keys.PARAMETERS);
        TableRow bodyRow = api.tables.row(row.get(Keys.BODY));
        body = row.has(Keys.BODY)
                ? new ApiBody(
                        bodyRow.flag(Keys.REQUIRED),
                        bodyRow.text(Keys.DESCRIPTION),
                        ApiContent.listOf(api.tables, bodyRow))
                : null;
        servers = ApiServer.listOf(row);
        result = SendResult.valueOf(row.text(Keys.RESULT, SendResult.BODY.name()));
        template = new PathTemplate(path);
        paging = new ApiPaging(row.row(Keys.PAGING));
        indexParameters();
        readResponses(row.row(Keys.RESPONSES).cells);
        accept = acceptHeader();
        refusesCredentials = row.has(Keys.SECURITY) && row.list(Keys.SECURITY).isEmpty();
        for (Object alternative : row.list(Keys.SECURITY)) {
            security.add(TableRow.of(alternative).textsByName());
        }
    }

    private void indexParameters() {
        for (int i = 0; i < parameters.size(); i++) {
            String name = parameters.get(i).name();
            indexByName.put(name, indexByName.containsKey(name) ? -1 : i);
        }
        for (int i = 0; i < parameters.size(); i++) {
            ApiParameter parameter = parameters.get(i);
            indexByName.put(parameter.qualifiedName(), i);
            if (parameter.keepsSlashes()) {
                indexByName.putIfAbsent(UrlTemplate.plainName(parameter.name()), i);
                indexByName.putIfAbsent("path." + UrlTemplate.plainName(parameter.name()), i);
            }
        }
    }

    private void readResponses(Map<String, Object> cells) {
        for (Map.Entry<String, Object> cell : cells.entrySet()) {
            String status = cell.getKey();
            boolean success = Statuses.isSuccess(status, cells.keySet());
            responses.put(status, new ApiResponse(api.tables, status, cell.getValue(), success));
        }
    }

    private String acceptHeader() {
        Set<String> all = new LinkedHashSet<>();
        Set<String> json = new LinkedHashSet<>();
        List<ApiContent> successes = successContent();
        for (ApiContent content : successes) {
            (content.type.isJson() ? json : all).add(content.mediaType());
        }
        // Swagger 2.0 lists JSON for a download's errors, but the file must be asked for by its own type.
        if (!all.isEmpty() && !json.isEmpty() && MediaType.preferred(successes).isBinary()) {
            all.addAll(json);
            json.clear();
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
        return response != null ? response : responses.get(Statuses.DEFAULT);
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

    @Override
    public Optional<String> id() {
        return id;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public Optional<String> summary() {
        return summary;
    }

    @Override
    public Optional<String> description() {
        return description;
    }

    @Override
    public List<String> tags() {
        return tags;
    }

    @Override
    public boolean deprecated() {
        return deprecated;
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
        Map<String, List<Operation>> callbacks = new LinkedHashMap<>();
        callbackKeys.forEach((name, keys) ->
                callbacks.put(name, keys.stream().<Operation>map(api::incoming).toList()));
        return Collections.unmodifiableMap(callbacks);
    }

    @Override
    public String toString() {
        return id.isPresent() ? id.get() : method + " " + path;
    }
}
