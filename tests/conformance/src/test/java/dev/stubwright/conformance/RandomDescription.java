package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A description with awkward names and a tangled graph of schemas, from a seed. It can be added to. */
final class RandomDescription {
    private static final List<String> TYPES = List.of("string", "integer", "number", "boolean", "array", "object");

    final List<String> names;
    final RandomJson json;
    private final Random random;
    private final List<String> components;
    private final Map<String, Object> schemas = new LinkedHashMap<>();
    private final Map<String, Object> paths = new LinkedHashMap<>();
    private final List<Map<String, Object>> operations = new ArrayList<>();

    RandomDescription(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        json = new RandomJson(random);
        names = some(14, () -> json.pick(RandomJson.NAMES)).stream().distinct().toList();
        components = some(8, this::name).stream().distinct().toList();
        components.forEach(name -> schemas.put(name, schema(3)));
        for (int i = 0; i < 4; i++) {
            addOperation(i == 0 ? "" : name(), name());
        }
    }

    Path writeTo(Path folder) throws IOException {
        Object document = map(
                "openapi",
                "3.1.0",
                "info",
                map("title", json.text(), "version", "1"),
                "paths",
                paths,
                "components",
                map("schemas", schemas));
        StringBuilder ascii = new StringBuilder();
        Json.write(document)
                .chars()
                .forEach(c -> ascii.append(c < 127 ? Character.toString(c) : "\\u%04x".formatted(c)));
        return Files.writeString(folder.resolve("openapi.json"), ascii);
    }

    /** Adds a schema, an operation, and to each old operation an optional parameter and an error response. */
    @SuppressWarnings("unchecked")
    void grow() {
        for (Map<String, Object> operation : operations) {
            ((List<Object>) operation.get("parameters"))
                    .add(0, map("name", "added", "in", "query", "schema", schema(1)));
            ((Map<String, Object>) operation.get("responses")).put("409", content(schema(2)));
        }
        Map<String, Object> old = new LinkedHashMap<>(schemas);
        schemas.clear();
        schemas.put("AddedSchema", map("type", "object", "properties", properties(2)));
        schemas.putAll(old);
        addOperation("addedOperation", "addedTag");
    }

    private void addOperation(String id, String tag) {
        List<Object> parameters = new ArrayList<>(List.of(map(
                "name", "id", "in", "path", "required", true, "schema", map("type", json.pick(TYPES.subList(0, 4))))));
        for (String name : new LinkedHashSet<>(some(random.nextInt(4), this::name))) {
            parameters.add(map(
                    "name",
                    name,
                    "in",
                    "query",
                    "required",
                    random.nextBoolean(),
                    "description",
                    json.text(),
                    "schema",
                    schema(1)));
        }
        Map<String, Object> operation = map(
                "summary",
                json.text(),
                "tags",
                random.nextBoolean() ? List.of(tag) : List.of(),
                "parameters",
                parameters,
                "requestBody",
                map(
                        "required",
                        random.nextBoolean(),
                        "content",
                        content(schema(2)).get("content")),
                "responses",
                map("200", content(schema(2)), "default", content(reference())));
        if (!id.isEmpty()) {
            operation.put("operationId", id);
        }
        operations.add(operation);
        paths.put("/p" + paths.size() + "/{id}", map("post", operation));
    }

    private Map<String, Object> content(Object schema) {
        return map("description", json.text(), "content", map("application/json", map("schema", schema)));
    }

    private Map<String, Object> schema(int depth) {
        Map<String, Object> schema = switch (random.nextInt(depth == 0 ? 6 : 16)) {
            case 0, 1 -> reference();
            case 2 -> map("type", "string", "format", json.pick(List.of("date", "date-time", "uuid", "byte", "other")));
            case 3 ->
                map(
                        "type",
                        random.nextBoolean()
                                ? json.pick(TYPES)
                                : List.of(json.pick(TYPES), json.pick(List.of("null", "string"))));
            case 4 -> map("enum", some(1 + random.nextInt(4), this::name));
            case 5 -> map("const", json.value(names, 0));
            case 6 -> map("type", "array", random.nextInt(4) == 0 ? "prefixItems" : "items", schema(depth - 1));
            case 7 -> map("additionalProperties", schema(depth - 1));
            case 8, 9 ->
                map(json.pick(List.of("oneOf", "anyOf")), some(1 + random.nextInt(3), () -> schema(depth - 1)));
            case 10 -> map("allOf", List.of(reference(), schema(depth - 1)));
            case 11 -> map("oneOf", some(2, () -> schema(depth - 1)), "properties", properties(depth));
            default ->
                map("type", "object", "properties", properties(depth), "required", some(random.nextInt(3), this::name));
        };
        if (depth > 0 && random.nextInt(8) == 0) {
            schema.put("discriminator", map("propertyName", name()));
        }
        if (random.nextInt(3) == 0) {
            schema.put(json.pick(List.of("description", "title")), json.text());
        }
        if (random.nextInt(6) == 0) {
            schema.put(json.pick(List.of("deprecated", "readOnly", "writeOnly")), true);
        }
        return schema;
    }

    private Map<String, Object> properties(int depth) {
        Map<String, Object> properties = new LinkedHashMap<>();
        some(1 + random.nextInt(4), this::name).forEach(name -> properties.put(name, schema(depth - 1)));
        return properties;
    }

    private Map<String, Object> reference() {
        String token = json.pick(components).replace("~", "~0").replace("/", "~1");
        // With a sibling, a reference to itself is a cycle that builds, where a bare one is an error.
        return map(
                "allOf",
                List.of(map(
                        "$ref",
                        "#/components/schemas/"
                                + URLEncoder.encode(token, UTF_8).replace("+", "%20"))));
    }

    private String name() {
        return json.pick(names);
    }

    private static <T> List<T> some(int count, Supplier<T> source) {
        return Stream.generate(source).limit(count).toList();
    }

    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
