package dev.stubwright.internal.api;

import dev.stubwright.description.Parameter;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.schema.TableRow;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A security scheme. Its {@code flows} hold the URLs of each OAuth 2 flow that needs a person. */
public record ApiSecurityScheme(
        String name,
        String type,
        Optional<String> scheme,
        Optional<Parameter.Location> location,
        Optional<String> parameterName,
        Optional<String> tokenUrl,
        Optional<String> refreshUrl,
        Optional<String> openIdConnectUrl,
        Map<String, Map<String, String>> flows)
        implements SecurityScheme {

    static ApiSecurityScheme of(TableRow row) {
        Map<String, Map<String, String>> flows = new HashMap<>();
        row.row(Keys.FLOWS).cells.forEach((flow, urls) -> {
            Map<String, String> texts = new HashMap<>();
            TableRow.of(urls).cells.forEach((key, url) -> texts.put(key, String.valueOf(url)));
            flows.put(flow, texts);
        });
        return new ApiSecurityScheme(
                row.text(Keys.NAME, ""),
                row.text(Keys.TYPE, ""),
                row.text(Keys.SCHEME),
                row.has(Keys.IN) ? Optional.of(ApiParameter.locationOf(row)) : Optional.empty(),
                row.text(Keys.PARAMETER),
                row.text(Keys.TOKEN_URL),
                row.text(Keys.REFRESH_URL),
                row.text(Keys.OPEN_ID_CONNECT_URL),
                flows);
    }

    /** A scheme for the {@code Authorization} header that no description declares. */
    public static SecurityScheme http(String scheme) {
        return new ApiSecurityScheme(
                "Authorization",
                "http",
                Optional.of(scheme),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of());
    }

    /** A scheme for a key that no description declares. */
    public static SecurityScheme apiKey(Parameter.Location location, String name) {
        return new ApiSecurityScheme(
                name,
                "apiKey",
                Optional.empty(),
                Optional.of(location),
                Optional.of(name),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of());
    }

    /** One flow's own URL, by the names that a description gives both. */
    public static Optional<String> flowUrl(SecurityScheme scheme, String flow, String key) {
        return scheme instanceof ApiSecurityScheme declared
                ? Optional.ofNullable(
                        declared.flows.getOrDefault(flow, Map.of()).get(key))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return name;
    }
}
