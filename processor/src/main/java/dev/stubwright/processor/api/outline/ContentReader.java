package dev.stubwright.processor.api.outline;

import dev.stubwright.description.Parameter.Location;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Limits;
import dev.stubwright.processor.load.Node;
import io.swagger.v3.oas.models.media.Encoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads media types with their examples and encodings. */
final class ContentReader {
    private final Reading reading;
    private final ParameterReader parameters;
    private final Map<Node, EncodingOutline> encodings = new HashMap<>();
    private final Set<Node> openEncodings = new HashSet<>();

    ContentReader(Reading reading, ParameterReader parameters) {
        this.reading = reading;
        this.parameters = parameters;
    }

    /** A member that is a schema; one left empty counts as none. */
    static @Nullable Node schema(Node holder, String key) {
        Node schema = holder.get(key);
        return schema == null || schema.isNull() ? null : schema;
    }

    /** The media types in a node's {@code content}. A header's have no parts, and so no encodings. */
    List<ContentOutline> under(Node holder, boolean withEncodings) {
        List<ContentOutline> types = new ArrayList<>();
        for (Node written : reading.members(holder, "content")) {
            Node node = reading.objectOrEmpty(written);
            if (node != null) {
                reading.models().checkMediaType(node);
                types.add(new ContentOutline(
                        node,
                        written.key(),
                        schema(node, "schema"),
                        schema(node, "itemSchema"),
                        examples(node),
                        withEncodings ? encodings(node) : Encodings.NONE));
            }
        }
        return List.copyOf(types);
    }

    private Map<String, Node> examples(Node mediaType) {
        Node lone = mediaType.get("example");
        Node named = reading.description().followDocumentation(mediaType.get("examples"));
        if (lone == null && named == null) {
            return Map.of();
        }
        Map<String, Node> examples = new LinkedHashMap<>();
        if (lone != null) {
            examples.put("default", data(lone));
        }
        for (Node written : named != null && named.isMapping() ? named.children() : List.<Node>of()) {
            Node example = reading.description().followDocumentation(written);
            Node value = example == null ? null : example.get(example.has("dataValue") ? "dataValue" : "value");
            if (value != null) {
                examples.put(written.key(), data(value));
            }
        }
        return Collections.unmodifiableMap(examples);
    }

    /** An example that is nothing but a reference that resolves means its target; any other is data as it stands. */
    private Node data(Node value) {
        Node target = value.size() == 1 ? reading.description().followQuietly(value) : null;
        if (target == null || target.equals(value)) {
            return value;
        }
        Node section = target.parent();
        Node wrapped = section != null && section.key().equals("examples") ? target.get("value") : null;
        return wrapped == null ? target : wrapped;
    }

    private Encodings encodings(Node holder) {
        if (!holder.has("encoding") && !holder.has("prefixEncoding") && !holder.has("itemEncoding")) {
            return Encodings.NONE;
        }
        Map<String, EncodingOutline> byName = new LinkedHashMap<>();
        reading.members(holder, "encoding").forEach(written -> byName.put(written.key(), encoding(written)));
        Node item = holder.get("itemEncoding");
        return new Encodings(
                Collections.unmodifiableMap(byName),
                reading.items(holder, "prefixEncoding").stream()
                        .map(this::encoding)
                        .toList(),
                item == null ? null : encoding(item));
    }

    /** One that cannot be read says nothing, but keeps its place among those that go by position. */
    private EncodingOutline encoding(Node written) {
        Node node = reading.object(written);
        EncodingOutline known = encodings.get(node);
        if (known != null) {
            return known;
        }
        if (node != null && (openEncodings.size() >= Limits.DEPTH / 10 || !openEncodings.add(node))) {
            reading.report(
                    Rule.INVALID_VALUE,
                    written,
                    "The encoding holds itself or is nested too deeply; it is ignored here.");
            node = null;
        }
        if (node == null) {
            return new EncodingOutline(written, null, List.of(), null, Encodings.NONE);
        }
        Encoding model = reading.models().encoding(node);
        boolean styled = node.has("style") || node.has("explode") || node.has("allowReserved");
        EncodingOutline encoding = new EncodingOutline(
                node,
                model.getContentType(),
                parameters.headers(node, this),
                styled
                        ? parameters.serialization(
                                node, Location.QUERY, model.getStyle(), model.getExplode(), model.getAllowReserved())
                        : null,
                encodings(node));
        openEncodings.remove(node);
        encodings.put(node, encoding);
        return encoding;
    }
}
