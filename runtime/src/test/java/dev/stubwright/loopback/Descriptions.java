package dev.stubwright.loopback;

import dev.stubwright.Schema;
import dev.stubwright.description.Operation;
import dev.stubwright.description.Parameter;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.wire.WireRequest;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Just as much of a description as the engine reads. */
public final class Descriptions {
    private Descriptions() {}

    public static SecurityScheme apiKey(String name, Parameter.Location location, String parameter) {
        return stub(
                SecurityScheme.class,
                Map.of(
                        "name",
                        name,
                        "type",
                        "apiKey",
                        "location",
                        Optional.of(location),
                        "parameterName",
                        Optional.of(parameter)));
    }

    /** A scheme with one optional property, such as {@code tokenUrl}. */
    public static SecurityScheme scheme(String name, String type, String property, String value) {
        return stub(SecurityScheme.class, Map.of("name", name, "type", type, property, Optional.of(value)));
    }

    /** The request of an operation {@code listPets} that has a query parameter {@code limit}. */
    public static PreparedRequest encoded(String baseUrl, String path, List<Map<String, List<String>>> security) {
        Parameter limit = stub(
                Parameter.class,
                Map.of("name", "limit", "location", Parameter.Location.QUERY, "schema", stub(Schema.class, Map.of())));
        Operation operation = stub(
                Operation.class,
                Map.of(
                        "id",
                        Optional.of("listPets"),
                        "method",
                        "GET",
                        "security",
                        security,
                        "parameters",
                        List.of(limit)));
        return WireRequest.encoded(operation, baseUrl, URI.create(baseUrl + path), Headers.empty(), null);
    }

    /** An alternative that needs all of these schemes, with no scopes. */
    public static Map<String, List<String>> all(String... schemes) {
        Map<String, List<String>> alternative = new LinkedHashMap<>();
        for (String scheme : schemes) {
            alternative.put(scheme, List.of());
        }
        return alternative;
    }

    private static <T> T stub(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.getOrDefault(method.getName(), Optional.empty())));
    }
}
