package dev.stubwright.opentelemetry;

import static io.opentelemetry.api.common.AttributeKey.longKey;
import static io.opentelemetry.api.common.AttributeKey.stringKey;

import dev.stubwright.description.Operation;
import dev.stubwright.description.Parameter;
import dev.stubwright.http.PreparedRequest;
import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.common.AttributesBuilder;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Describes a request by the semantic conventions for HTTP clients. */
final class HttpAttributes {
    static final AttributeKey<Long> STATUS = longKey("http.response.status_code");
    static final AttributeKey<String> ERROR_TYPE = stringKey("error.type");

    private static final Set<String> KNOWN_METHODS =
            Set.of("CONNECT", "DELETE", "GET", "HEAD", "OPTIONS", "PATCH", "POST", "PUT", "QUERY", "TRACE");
    private static final Pattern SECRET_NAME = Pattern.compile("(?i)key|token|secret|passw|signature|auth");
    private static final Pattern PATH = Pattern.compile("(?<=://)([^/?]*)/[^?]*");

    private HttpAttributes() {}

    static String spanName(PreparedRequest request, @Nullable String template) {
        return (isKnown(request) ? request.method() : "HTTP") + (template == null ? "" : " " + template);
    }

    /** Those with few values, which a metric may have. */
    static Attributes ofSeries(PreparedRequest request, @Nullable String template) {
        URI uri = request.uri();
        AttributesBuilder attributes = Attributes.builder()
                .put("http.request.method", isKnown(request) ? request.method() : "_OTHER")
                .put(
                        "server.port",
                        uri.getPort() >= 0 ? uri.getPort() : "https".equalsIgnoreCase(uri.getScheme()) ? 443 : 80);
        if (uri.getHost() != null) {
            attributes.put("server.address", uri.getHost().replace("[", "").replace("]", ""));
        }
        return (template == null ? attributes : attributes.put("url.template", template)).build();
    }

    static Attributes ofSpan(PreparedRequest request, @Nullable String template, long resends) {
        AttributesBuilder attributes = ofSeries(request, template).toBuilder().put("url.full", url(request));
        if (!isKnown(request)) {
            attributes.put("http.request.method_original", request.method());
        }
        return (resends == 0 ? attributes : attributes.put("http.request.resend_count", resends)).build();
    }

    /** A request's own text shows only harmless query values. A path that holds a secret is left out here as well. */
    private static String url(PreparedRequest request) {
        String url = request.toString().substring(request.method().length() + 1).replace("=***", "=REDACTED");
        boolean secretPath = request.operation().map(Operation::parameters).orElse(List.of()).stream()
                .anyMatch(parameter -> parameter.location() == Parameter.Location.PATH
                        && (SECRET_NAME.matcher(parameter.name()).find()
                                || parameter.schema().format().orElse("").equals("password")));
        return secretPath ? PATH.matcher(url).replaceFirst("$1/REDACTED") : url;
    }

    private static boolean isKnown(PreparedRequest request) {
        return KNOWN_METHODS.contains(request.method());
    }
}
