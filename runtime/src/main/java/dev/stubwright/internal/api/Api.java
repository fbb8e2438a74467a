package dev.stubwright.internal.api;

import static java.util.Objects.requireNonNull;

import dev.stubwright.RequestException;
import dev.stubwright.Schema;
import dev.stubwright.description.Description;
import dev.stubwright.description.Operation;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.description.Server;
import dev.stubwright.description.Tag;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.TableKeys;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TableRow;
import dev.stubwright.internal.schema.Tables;
import dev.stubwright.internal.url.Percent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A whole description. A call loads its own operation alone; only a search or a listing loads the index. */
public final class Api implements Description {
    /** The schemas of the generated classes that callers have named. */
    public final Map<Class<?>, Optional<Descriptor>> schemasByClass = new ConcurrentHashMap<>();

    final Tables tables;

    private final String openapi;
    private final String title;
    private final String version;
    private final List<Server> servers;
    private final List<SecurityScheme> schemes = new ArrayList<>();
    private final Map<String, ApiOperation> loaded = new ConcurrentHashMap<>();
    private volatile @Nullable ApiIndex index;

    public Api(Tables tables) {
        this.tables = tables;
        TableRow row = tables.row(TableKeys.API);
        openapi = row.text(Keys.OPENAPI, "");
        title = row.text(Keys.TITLE, "");
        version = row.text(Keys.VERSION, "");
        servers = ApiServer.listOf(row);
        for (Object scheme : row.list(Keys.SECURITY_SCHEMES)) {
            schemes.add(ApiSecurityScheme.of(TableRow.of(scheme)));
        }
    }

    /** From 3.2 on, a component is an XML element of its own name wherever it is used; before, only as the root. */
    public boolean namesXmlComponents() {
        return openapi.compareTo("3.2") >= 0;
    }

    /** Refuses a credential for a scheme that is not declared, which would otherwise never be sent. */
    public void requireSchemes(Set<String> names) {
        for (String name : names) {
            if (schemes.stream().noneMatch(scheme -> scheme.name().equals(name))) {
                throw new IllegalArgumentException("There is no security scheme " + name + "; the description has "
                        + schemes.stream().map(SecurityScheme::name).toList()
                        + ". For one that it does not declare, use authorization or apiKey.");
            }
        }
    }

    private ApiIndex index() {
        ApiIndex known = index;
        if (known == null) {
            known = new ApiIndex(tables.row(TableKeys.INDEX));
            index = known;
        }
        return known;
    }

    private @Nullable ApiOperation load(String key) {
        ApiOperation operation = loaded.get(key);
        if (operation == null) {
            TableRow found = tables.find(key);
            if (found == null) {
                return null;
            }
            loaded.putIfAbsent(key, new ApiOperation(this, found));
            operation = loaded.get(key);
        }
        return operation;
    }

    public Set<String> schemaNames() {
        return index().schemas.keySet();
    }

    /** A webhook or a callback. */
    public ApiOperation incoming(String key) {
        return requireNonNull(load(key), key);
    }

    /** The operation with this id, or with this method and path. */
    public ApiOperation require(String name) {
        ApiOperation operation = find(name);
        if (operation != null) {
            return operation;
        }
        List<String> sharing = operations().stream()
                .filter(other -> other.id().equals(Optional.of(name)))
                .map(other -> other.method() + " " + other.path())
                .toList();
        throw new RequestException(
                sharing.isEmpty()
                        ? "There is no operation " + name + "; give an operationId, or a method and path such as"
                                + " \"GET /pets/{id}\". client.description().operations() lists them."
                        : "Several operations have the id " + name + "; name one of " + sharing);
    }

    private @Nullable ApiOperation find(String name) {
        ApiOperation operation = load(TableKeys.OPERATION + name);
        int space = name.indexOf(' ');
        return operation != null || space < 0 ? operation : find(name.substring(0, space), name.substring(space + 1));
    }

    private @Nullable ApiOperation find(String method, String path) {
        Map<String, String> routes = index().operations;
        String name = routes.get(method + " " + path);
        name = name != null ? name : routes.get(method.toUpperCase(Locale.ROOT) + " " + path);
        return name == null ? null : load(TableKeys.OPERATION + name);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public List<Server> servers() {
        return servers;
    }

    @Override
    public List<Tag> tags() {
        return Collections.unmodifiableList(index().tags);
    }

    @Override
    public List<SecurityScheme> securitySchemes() {
        return Collections.unmodifiableList(schemes);
    }

    @Override
    public List<Operation> operations() {
        return index().operations.values().stream()
                .<Operation>map(name -> incoming(TableKeys.OPERATION + name))
                .toList();
    }

    @Override
    public Optional<Operation> operation(String id) {
        return Optional.ofNullable(find(id));
    }

    @Override
    public Optional<Operation> operation(String method, String path) {
        return Optional.ofNullable(find(method, path));
    }

    @Override
    public List<Operation> webhooks() {
        return index().webhooks.stream().<Operation>map(this::incoming).toList();
    }

    @Override
    public List<Schema<?>> schemas() {
        return index().schemas.values().stream().<Schema<?>>map(tables::schema).toList();
    }

    @Override
    public Optional<Schema<?>> schema(String nameOrRef) {
        Map<String, String> schemas = index().schemas;
        String key = schemas.get(nameOrRef);
        Matcher ref =
                Pattern.compile("#/(?:components/schemas|definitions)/([^/]+)").matcher(nameOrRef);
        if (key == null && ref.matches()) {
            String token = Percent.decode(ref.group(1));
            key = schemas.get(token.replace("~1", "/").replace("~0", "~"));
        }
        return key == null ? Optional.empty() : Optional.<Schema<?>>of(tables.schema(key));
    }

    @Override
    public String toString() {
        return title() + " " + version();
    }
}
