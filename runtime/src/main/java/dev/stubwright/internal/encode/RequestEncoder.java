package dev.stubwright.internal.encode;

import dev.stubwright.DataException;
import dev.stubwright.RequestException;
import dev.stubwright.description.Parameter.Location;
import dev.stubwright.http.Headers;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.ApiStyle;
import dev.stubwright.internal.format.Style;
import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.RequestTrees;
import dev.stubwright.internal.settings.WriteSettings;
import dev.stubwright.internal.url.Percent;
import dev.stubwright.internal.wire.WireRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Puts an operation's arguments in their places in a request. */
public final class RequestEncoder {
    private static final ApiStyle EXPLODED_FORM = new ApiStyle(Style.FORM, true, false, List.of());

    private final Arguments arguments;
    private final ApiOperation operation;
    private final WriteSettings settings;

    private final @Nullable Object[] sent;
    private final Map<String, String> pathValues = new HashMap<>(4);
    private final StringJoiner query = new StringJoiner("&");
    private final StringJoiner cookies = new StringJoiner("; ");
    private Headers headers;

    private RequestEncoder(Arguments arguments, WriteSettings settings) {
        this.arguments = arguments;
        this.operation = arguments.operation;
        this.settings = settings;

        this.sent = new Object[arguments.values.length];
        this.headers = settings.headers;
    }

    public static Encoded encode(Arguments arguments, WriteSettings settings) {
        return new RequestEncoder(arguments, settings).encode();
    }

    private Encoded encode() {

        if (settings.accept != null) {
            headers = headers.with("Accept", settings.accept);
        }
        if (settings.contentType != null) {
            headers = headers.without("Content-Type");
        }
        for (int i = 0; i < sent.length; i++) {
            ApiParameter parameter = operation.parameters.get(i);
            try {
                sent[i] = place(parameter, arguments.values[i]);
            } catch (DataException e) {
                throw arguments.refusal("the parameter " + parameter.name(), e);
            }
        }
        addExtraQuery();
        if (cookies.length() > 0) {
            headers.allValues("Cookie").forEach(cookies::add);
            headers = headers.with("Cookie", cookies.toString());
        }
        if (!operation.accept.isEmpty() && !headers.contains("Accept")) {
            headers = headers.plus("Accept", operation.accept);
        }
        BodyEncoder.Body body = BodyEncoder.encode(
                arguments, settings, headers.firstValue("Content-Type").orElse(null));
        if (body.contentType() != null) {
            headers = headers.with("Content-Type", body.contentType());
        }
        String base = ServerUrl.of(operation, arguments.servers, settings);
        WireRequest request = WireRequest.encoded(operation, base, uri(base), headers, body.payload());
        return new Encoded(request, Arrays.asList(sent), body.tree());
    }

    /** Returns the tree that was sent, if any. */
    private @Nullable Object place(ApiParameter parameter, @Nullable Object given) {
        String name = parameter.name();
        Location location = parameter.location();
        if (given == null && location == Location.HEADER && headers.contains(name)) {
            return headers.firstValue(name).orElseThrow();
        }
        Object value = given != null ? given : fallback(parameter);
        if (value == null) {
            if (parameter.required()) {
                throw new RequestException(
                        operation + " needs the " + location.name().toLowerCase(Locale.ROOT) + " parameter " + name);
            }
            return null;
        }
        value = RequestTrees.of(value, parameter.schema);
        if (settings.validateRequests) {
            arguments.validate("the parameter " + name, value, parameter.schema);
        }
        String text = ParameterWriter.write(parameter, value, operation.api, settings.parameterEncoders);
        if (location == Location.PATH) {
            pathValues.put(name, text == null ? "" : text);
        } else if (text != null && location == Location.HEADER) {
            headers = headers.with(name, text);
        } else if (text != null && !text.isEmpty()) {
            (location == Location.COOKIE ? cookies : query).add(text);
        }
        return value;
    }

    private @Nullable Object fallback(ApiParameter parameter) {
        String name = parameter.name();
        Object shared = switch (parameter.location()) {
            case PATH -> settings.pathParameters.get(name);
            case QUERY -> settings.query.get(name);
            default -> null;
        };
        Object value = shared != null ? shared : parameter.implied(settings.sendDefaults);
        return value == null ? null : Arguments.tree(value, parameter.schema);
    }

    private void addExtraQuery() {
        if (settings.query.isEmpty()) {
            return;
        }
        settings.query.forEach((name, value) -> {
            try {
                if (operation.indexOf("query." + name) == null) {
                    Object tree = Arguments.tree(value, Descriptor.ANY);
                    Styles.forQuery(EXPLODED_FORM).pairs(name, tree).forEach(pair -> query.add(pair.toString()));
                }
            } catch (DataException e) {
                throw arguments.refusal("the parameter " + name, e);
            }
        });
    }

    private URI uri(String base) {
        int mark = base.indexOf('?');
        int end = mark < 0 ? base.length() : mark;
        while (base.charAt(end - 1) == '/') {
            end--;
        }
        StringBuilder url = new StringBuilder(end + 64).append(base, 0, end);
        for (List<UrlTemplate.Piece> segment : operation.template.segments) {
            url.append('/').append(segment(segment));
        }
        char separator = '?';
        for (String part :
                List.of(mark < 0 ? "" : base.substring(mark + 1), filled(operation.template.query), query.toString())) {
            if (!part.isEmpty()) {
                url.append(separator).append(part);
                separator = '&';
            }
        }
        try {
            return new URI(url.toString());
        } catch (URISyntaxException e) {
            // The exception's own message would quote the URL, and with it any secret.
            throw new RequestException(operation + " has no valid URL: " + e.getReason() + " at index " + e.getIndex()
                    + ". Check baseUrl, the server variables and any encodeParameter.");
        }
    }

    private String segment(List<UrlTemplate.Piece> pieces) {
        String text = filled(pieces);
        String plain = text.length() <= "%2E%2E".length() ? Percent.decode(text) : text;
        if (plain.isEmpty() || plain.equals(".") || plain.equals("..")) {
            List<String> names = pieces.stream()
                    .filter(UrlTemplate.Piece::variable)
                    .map(UrlTemplate.Piece::text)
                    .toList();
            if (!names.isEmpty()) {
                throw new RequestException(operation + " cannot send the parameter " + String.join(", ", names)
                        + ": a path segment that is empty, \".\" or \"..\" would name another resource");
            }
        }
        return text;
    }

    private String filled(List<UrlTemplate.Piece> pieces) {
        StringBuilder text = new StringBuilder();
        for (UrlTemplate.Piece piece : pieces) {
            text.append(piece.variable() ? pathValues.getOrDefault(piece.text(), "") : piece.text());
        }
        return text.toString();
    }
}
