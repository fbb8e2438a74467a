package dev.stubwright.processor.api.service;

import dev.stubwright.internal.format.Framing;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.processor.api.outline.ContentOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A body in one media type.
 *
 * @param schema what the value is read by, which the media type may override; for a stream, each item
 * @param view shared by the media types of one body that give the same Java type; the preferred one's is 0
 * @param jsonSchema an error's own schema where the media type overrides it, for when the error comes as JSON
 */
public record ServiceContent(
        ContentOutline outline,
        SchemaNode schema,
        Framing framing,
        int view,
        @Nullable SchemaNode jsonSchema) implements MediaType.Labelled {
    ServiceContent(ContentOutline outline, SchemaNode schema, Framing framing, int view) {
        this(outline, schema, framing, view, null);
    }

    @Override
    public MediaType type() {
        return MediaType.of(outline.mediaType());
    }

    public boolean isStream() {
        return framing != Framing.WHOLE;
    }

    /** The first media type of each view, the preferred one's first. */
    public static List<ServiceContent> views(List<ServiceContent> declared) {
        Map<Integer, ServiceContent> views = new TreeMap<>();
        if (!declared.isEmpty()) {
            views.put(0, MediaType.preferred(declared));
        }
        declared.forEach(content -> views.putIfAbsent(content.view, content));
        return List.copyOf(views.values());
    }

    /** Equal for bodies of the same Java type. */
    List<Object> signature() {
        List<Object> signature = new ArrayList<>(List.of(isStream()));
        Set<Shape> seen = new HashSet<>();
        SchemaNode next = schema;
        while (next != null && next.shape().kind() != Kind.ANY && seen.add(next.shape())) {
            Shape shape = next.shape();
            signature.add(
                    shape.isClass() ? shape.original() : shape.jdkType() != null ? shape.jdkType() : shape.kind());
            signature.add(String.valueOf(shape.converter()));
            next = shape.isClass() ? null : shape.inner();
        }
        return signature;
    }
}
