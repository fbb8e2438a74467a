package dev.stubwright.processor.api.service;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.Framing;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.processor.api.outline.ContentOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Schemas;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.load.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a media type makes of its schema. A schema counts only where the runtime can write and read by it. */
final class ContentRules {
    private static final Set<String> EVENT_FIELDS = Set.of("data", "event", "id", "retry");

    private final Schemas schemas;
    private final Node place;
    private final Map<Kind, SchemaNode> implied = new EnumMap<>(Kind.class);

    ContentRules(Schemas schemas, Node place) {
        this.schemas = schemas;
        this.place = place;
    }

    SchemaNode implied(Kind kind) {
        return implied.computeIfAbsent(kind, unused -> schemas.implied(place, kind));
    }

    ServiceContent ofRequest(ContentOutline outline, @Nullable SchemaNode schema, @Nullable SchemaNode item) {
        MediaType type = MediaType.of(outline.mediaType());
        boolean lines = type.isJsonLines() || type.isJsonSequence();
        SchemaNode value;
        if ((lines || type.isMultipart())
                && item != null
                && (schema == null || schema.shape().inner() == null)) {
            value = schemas.listOf(item);
        } else if (lines && schema != null && kindOf(schema) != Kind.BINARY) {
            boolean single = kindOf(schema) != Kind.LIST && kindOf(schema) != Kind.STRING;
            value = single ? schemas.listOf(schema) : schema;
        } else if (type.isMultipart()) {
            boolean positional = !outline.encodings().prefix().isEmpty()
                    || outline.encodings().item() != null;
            SchemaNode open = positional ? schemas.listOf(implied(Kind.ANY)) : implied(Kind.MAP);
            value = isStructured(schema)
                    ? requireNonNull(schema)
                    : kindOf(schema) == Kind.ANY ? open : implied(Kind.BINARY);
        } else {
            value = whole(type, schema);
        }
        return new ServiceContent(outline, value, Framing.WHOLE, 0);
    }

    ServiceContent ofResponse(ContentOutline outline, @Nullable SchemaNode schema, @Nullable SchemaNode item) {
        MediaType type = MediaType.of(outline.mediaType());
        SchemaNode each = item != null
                ? item
                : schema != null && kindOf(schema) == Kind.LIST ? schema.shape().inner() : schema;
        if (type.isEventStream()) {
            if (item != null || (each != null && isEvent(each))) {
                return new ServiceContent(outline, requireNonNull(each), Framing.ITEMS, 0);
            }
            boolean text = each == null || each.shape().kind().type == Schema.Type.STRING || kindOf(each) == Kind.ANY;
            return new ServiceContent(
                    outline, each == null || text ? implied(Kind.STRING) : each, Framing.EVENT_DATA, 0);
        }
        if ((type.isJsonLines() || type.isJsonSequence()) && kindOf(each) != Kind.BINARY) {
            // A lone string schema describes the text of the whole body, not its items.
            boolean untyped = item == null && kindOf(schema) == Kind.STRING;
            return new ServiceContent(outline, each == null || untyped ? implied(Kind.ANY) : each, Framing.ITEMS, 0);
        }
        return new ServiceContent(outline, whole(type, schema), Framing.WHOLE, 0);
    }

    /** Swagger 2.0 has one list of media types for all responses, so a download's errors seem to be bytes too. */
    ServiceContent ofError(ContentOutline outline, @Nullable SchemaNode schema, @Nullable SchemaNode item) {
        ServiceContent content = ofResponse(outline, schema, item);
        boolean hidden =
                isStructured(schema) && !content.isStream() && !content.schema().equals(schema);
        return hidden ? new ServiceContent(outline, content.schema(), content.framing(), 0, schema) : content;
    }

    /** Adds JSON to the media types of an error whose model they all hide, where the edition types such errors. */
    List<ServiceContent> withJsonError(List<ServiceContent> declared) {
        ServiceContent hiding = declared.stream()
                .filter(content -> content.jsonSchema() != null)
                .findFirst()
                .orElse(null);
        if (hiding == null
                || !schemas.rules().typesHiddenErrors()
                || declared.stream().anyMatch(content -> content.type().isJson())) {
            return declared;
        }
        ContentOutline written = hiding.outline();
        ContentOutline json = new ContentOutline(
                written.node(), "application/json", written.schema(), null, Map.of(), written.encodings());
        return Stream.concat(
                        Stream.of(new ServiceContent(json, requireNonNull(hiding.jsonSchema()), Framing.WHOLE, 0)),
                        declared.stream())
                .toList();
    }

    /** A parameter's value is never raw bytes for want of a known media type. */
    ServiceContent ofParameter(ContentOutline outline, @Nullable SchemaNode schema) {
        Kind open = MediaType.of(outline.mediaType()).isText() ? Kind.STRING : Kind.ANY;
        return new ServiceContent(outline, schema == null ? implied(open) : schema, Framing.WHOLE, 0);
    }

    private SchemaNode whole(MediaType type, @Nullable SchemaNode schema) {
        Kind kind = kindOf(schema);
        if (type.holdsJson() || kind == Kind.BINARY) {
            return schema == null ? implied(Kind.ANY) : schema;
        }
        if (schema == null || kind == Kind.ANY) {
            return implied(type.isForm() ? Kind.MAP : type.isText() || type.isXml() ? Kind.STRING : Kind.BINARY);
        }
        boolean open = type.essence().equals("*/*") || type.essence().equals("application/*");
        if (open || type.isXml() || type.isForm() || type.essence().equals("text/plain")) {
            return schema;
        }
        if (type.isText()) {
            return isStructured(schema) ? implied(Kind.STRING) : schema;
        }
        return implied(Kind.BINARY);
    }

    private static Kind kindOf(@Nullable SchemaNode schema) {
        return schema == null ? Kind.ANY : schema.shape().kind();
    }

    private static boolean isStructured(@Nullable SchemaNode schema) {
        Kind kind = kindOf(schema);
        return kind == Kind.OBJECT || kind == Kind.MAP || kind == Kind.LIST || kind == Kind.UNION;
    }

    /** Whether a schema plainly describes a server-sent event, and not the JSON in its data. */
    private static boolean isEvent(SchemaNode schema) {
        Shape shape = schema.shape();
        List<SchemaNode> forms = shape.kind() == Kind.UNION ? shape.leaves() : List.of(schema);
        return !forms.isEmpty()
                && forms.stream()
                        .map(form -> form.shape().fields().keySet())
                        .allMatch(names -> names.contains("data") && EVENT_FIELDS.containsAll(names));
    }
}
