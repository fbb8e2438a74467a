package dev.stubwright.processor.api.outline;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.format.Style;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.NodeViews;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads parameters and headers, and settles their styles. */
final class ParameterReader {
    /** The client sets these itself, so a caller never has to. */
    private static final Set<String> NEVER_REQUIRED = Set.of("accept", "content-type", "authorization");

    private static final List<Style> DELIMITED =
            List.of(Style.SPACE_DELIMITED, Style.PIPE_DELIMITED, Style.TAB_DELIMITED);

    private final Reading reading;

    ParameterReader(Reading reading) {
        this.reading = reading;
    }

    static ParameterOutline pathVariable(Node path, String name) {
        Serialization simple = new Serialization(Style.SIMPLE, false, false, "");
        return new ParameterOutline(path, name, Location.PATH, true, "", false, simple, null, null, null, null, true);
    }

    /** Null, after a report, if it has no name or no location. */
    @Nullable
    ParameterOutline parameter(Node written, boolean onPathItem, ContentReader contents) {
        Node node = reading.object(written);
        Parameter model = node == null ? null : reading.models().parameter(node);
        if (node == null || model == null) {
            return null;
        }
        Location location = Location.valueOf(node.string("in", "").toUpperCase(Locale.ROOT));
        String name = Reading.orEmpty(model.getName());
        if (name.isEmpty() && location != Location.QUERYSTRING) {
            reading.report(Rule.MISSING_FIELD, node, "The parameter has no 'name'.");
            return null;
        }
        boolean optionalHeader = location == Location.HEADER && NEVER_REQUIRED.contains(name.toLowerCase(Locale.ROOT));
        ContentOutline content = content(node, contents, true);
        return new ParameterOutline(
                node,
                name,
                location,
                location == Location.PATH || (Reading.isTrue(model.getRequired()) && !optionalHeader),
                reading.describe(written, model.getDescription()),
                Reading.isTrue(model.getDeprecated()),
                serialization(node, location, model.getStyle(), model.getExplode(), model.getAllowReserved()),
                written.has("x-java-name") ? written.string("x-java-name") : node.string("x-java-name"),
                content == null ? ContentReader.schema(node, "schema") : null,
                content,
                reading.component(written, node),
                onPathItem);
    }

    /** The headers of a response or an encoding. */
    List<ParameterOutline> headers(Node holder, ContentReader contents) {
        Map<String, ParameterOutline> headers = new LinkedHashMap<>();
        for (Node written : reading.members(holder, "headers")) {
            Node node = reading.objectOrEmpty(written);
            if (node != null
                    && headers.put(written.key().toLowerCase(Locale.ROOT), header(written, node, contents)) != null) {
                reading.report(
                        Rule.DUPLICATE_KEY,
                        written,
                        "The header '" + written.key() + "' is repeated; the last one wins.");
            }
        }
        return List.copyOf(headers.values());
    }

    private ParameterOutline header(Node written, Node node, ContentReader contents) {
        Header model = reading.models().header(node);
        ContentOutline content = content(node, contents, false);
        return new ParameterOutline(
                node,
                written.key(),
                Location.HEADER,
                Reading.isTrue(model.getRequired()),
                reading.describe(written, model.getDescription()),
                Reading.isTrue(model.getDeprecated()),
                serialization(node, Location.HEADER, model.getStyle(), model.getExplode(), false),
                node.string("x-java-name"),
                content == null ? ContentReader.schema(node, "schema") : null,
                content,
                reading.component(written, node),
                false);
    }

    private @Nullable ContentOutline content(Node node, ContentReader contents, boolean withEncodings) {
        List<ContentOutline> types = contents.under(node, withEncodings);
        boolean hasSchema = ContentReader.schema(node, "schema") != null;
        if (types.isEmpty() && !hasSchema) {
            String fields = reading.isSwagger2() ? "no 'type'" : "neither 'schema' nor 'content'";
            reading.report(Rule.MISSING_FIELD, node, "There is " + fields + "; the value is taken as a string.");
        } else if (!types.isEmpty() && hasSchema) {
            reading.report(Rule.CONFLICTING_FIELDS, node, "There are both 'schema' and 'content'; 'content' is used.");
        } else if (types.size() > 1) {
            reading.report(
                    Rule.CONFLICTING_FIELDS, node.get("content"), "There are several media types; the first is used.");
        }
        return types.isEmpty() ? null : types.get(0);
    }

    /** Applies the defaults to what swagger-parser read; a style that it does not know comes from the node. */
    Serialization serialization(
            Node node,
            Location location,
            @Nullable Enum<?> modelStyle,
            @Nullable Boolean explode,
            @Nullable Boolean allowReserved) {
        List<Style> allowed = Style.allowedIn(location);
        String spelling = modelStyle != null ? modelStyle.toString() : node.string("style", "");
        Style style = Style.defaultIn(location);
        for (Style named : Style.values()) {
            if (!named.spelling.equals(spelling)) {
                continue;
            }
            if (allowed.contains(named) || (reading.isSwagger2() && DELIMITED.contains(named))) {
                style = named;
            } else {
                reading.report(
                        Rule.INVALID_VALUE,
                        node.get("style"),
                        "The style '" + spelling + "' cannot stand in a "
                                + location.name().toLowerCase(Locale.ROOT) + "; '" + style.spelling + "' is used.");
            }
        }
        return new Serialization(
                style,
                explode != null ? explode : style.explodesByDefault(),
                Reading.isTrue(allowReserved),
                node.string(NodeViews.NESTED_DELIMITERS, ""));
    }
}
