package dev.stubwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.decode.BodyReader;
import dev.stubwright.internal.decode.FormReader;
import dev.stubwright.internal.decode.StyleReader;
import dev.stubwright.internal.encode.DateHeaders;
import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.url.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes parameters back out of a request's URL and headers. */
final class ReceivedParameters {
    private final ApiOperation operation;
    private final PreparedRequest request;
    private final String query;

    ReceivedParameters(ApiOperation operation, PreparedRequest request) {
        this.operation = operation;
        this.request = request;
        this.query = Objects.toString(request.uri().getRawQuery(), "");
    }

    /** The parameter's tree, or null if it was not sent. */
    @Nullable
    Object read(ApiParameter parameter) {
        String name = parameter.name();
        ApiContent content = parameter.content;
        Location location = parameter.location();
        if (location == Location.QUERY || location == Location.COOKIE) {
            String pairs = location == Location.QUERY
                    ? query
                    : String.join("&", request.headers().allValues("Cookie")).replace("; ", "&");
            Map<String, List<String>> fields = FormReader.rawFields(pairs);
            if (content == null) {
                return StyleReader.fromPairs(name, fields, parameter.style, parameter.schema, operation::declaresName);
            }
            List<String> texts = fields.get(name);
            return texts == null ? null : whole(Percent.decode(texts.get(0)), content);
        }
        String text = query.isEmpty() ? null : query;
        if (location != Location.QUERYSTRING) {
            text = location == Location.PATH
                    ? pathValue(name)
                    : request.headers().firstValue(name).orElse(null);
        }
        if (text == null) {
            return null;
        }
        if (content != null) {
            return whole(location == Location.HEADER || content.type.isForm() ? text : Percent.decode(text), content);
        }
        if (location == Location.HEADER) {
            return StyleReader.header(List.of(DateHeaders.received(parameter, text)), parameter, JsonReader.DEFAULT);
        }
        return StyleReader.fromPath(name, text, parameter.style, parameter.schema);
    }

    private Object whole(String text, ApiContent content) {
        return BodyReader.read(text.getBytes(UTF_8), content.type, content, JsonReader.DEFAULT, operation.api);
    }

    /** The template is matched against the end of the path, since the server's URL has the start. */
    private @Nullable String pathValue(String name) {
        StringBuilder pattern = new StringBuilder("[^?]*?");
        List<String> names = new ArrayList<>();
        for (List<UrlTemplate.Piece> segment : operation.template.segments) {
            append(pattern.append('/'), segment, names);
        }
        append(pattern.append("\\?"), operation.template.query, names);
        Matcher match = Pattern.compile(pattern + "(?:&.*|(?<=\\?).*)?")
                .matcher(request.uri().getRawPath() + "?" + query);
        return match.matches() && names.contains(name) ? match.group(names.indexOf(name) + 1) : null;
    }

    private void append(StringBuilder pattern, List<UrlTemplate.Piece> pieces, List<String> names) {
        for (UrlTemplate.Piece piece : pieces) {
            Integer index = piece.variable() ? operation.indexOf("path." + piece.text()) : null;
            boolean spans = index != null && operation.parameters.get(index).keepsSlashes();
            pattern.append(spans ? "([^?]+?)" : piece.variable() ? "([^/?]+?)" : Pattern.quote(piece.text()));
            if (piece.variable()) {
                names.add(piece.text());
            }
        }
    }
}
