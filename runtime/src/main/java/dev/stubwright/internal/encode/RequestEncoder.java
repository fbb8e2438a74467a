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
import dev.stubwright.internal.wire.WireRequest;
import java.util.Arrays;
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
    private final RequestUrl url;
    private final StringJoiner cookies = new StringJoiner("; ");
    private Headers headers;

    private RequestEncoder(Arguments arguments, WriteSettings settings) {
        this.arguments = arguments;
        this.operation = arguments.operation;
        this.url = new RequestUrl(operation);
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
        WireRequest request = WireRequest.encoded(operation, base, url.under(base), headers, body.payload());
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
            url.fill(parameter, text == null ? "" : text);
        } else if (text != null && location == Location.HEADER) {
            headers = headers.with(name, text);
        } else if (text != null && !text.isEmpty() && location == Location.COOKIE) {
            cookies.add(text);
        } else if (text != null && !text.isEmpty()) {
            url.addQuery(text);
        }
        return value;
    }

    private @Nullable Object fallback(ApiParameter parameter) {
        String name = parameter.name();
        Map<String, Object> byName = parameter.location() == Location.PATH
                ? settings.pathParameters
                : parameter.location() == Location.QUERY ? settings.query : Map.of();
        Object shared =
                byName.get(parameter.keepsSlashes() && !byName.containsKey(name) ? UrlTemplate.plainName(name) : name);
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
                    Styles.forQuery(EXPLODED_FORM).pairs(name, tree).forEach(pair -> url.addQuery(pair.toString()));
                }
            } catch (DataException e) {
                throw arguments.refusal("the parameter " + name, e);
            }
        });
    }
}
