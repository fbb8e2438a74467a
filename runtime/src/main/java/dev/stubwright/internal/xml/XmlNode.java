package dev.stubwright.internal.xml;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.SchemaNotes;
import dev.stubwright.internal.schema.TypedViews;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The XML node that a schema stands for at one place.
 *
 * @param type {@code element}, {@code attribute}, {@code text}, {@code cdata} or {@code none}
 * @param namespace null if the schema names none
 */
public record XmlNode(
        String type, String name, String prefix, @Nullable String namespace) {
    static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

    /** A plain string under an XML media type is a document that the caller wrote, not the text of an element. */
    public static boolean isDocument(Object value, Descriptor schema) {
        return JsonTrees.isContainer(value) || isDescribed(schema);
    }

    public static boolean isDescribed(Descriptor schema) {
        return schema.notes().xml != null || schema.type() != Schema.Type.STRING;
    }

    /** {@code inferred} is the name of the property that holds the value. */
    static XmlNode of(Descriptor schema, String inferred, boolean namesComponents) {
        SchemaNotes.Xml xml = Objects.requireNonNullElse(schema.notes().xml, SchemaNotes.Xml.NONE);
        boolean list = schema.shape().kind == Kind.LIST;
        String name = namesComponents && !list ? schema.name().orElse(inferred) : inferred;
        String type = xml.nodeType().orElse(list ? "none" : "element");
        name = namesComponents && list && !type.equals("none") ? schema.name().orElse(name) : name;
        return new XmlNode(type, xml.name().orElse(name), xml.prefix(), xml.namespace());
    }

    /** A union's value takes its variant's node, unless the union describes a node itself. */
    static Descriptor actual(Object value, Descriptor schema) {
        if (schema.shape().kind != Kind.UNION || schema.notes().xml != null) {
            return schema;
        }
        Descriptor variant = TypedViews.variantOf(value, schema.shape());
        return variant == null ? schema : variant;
    }

    /** The name that an array's items take if they have none. */
    String itemName(String inferred, boolean namesComponents) {
        return namesComponents || type.equals("none") ? inferred : name;
    }

    boolean isText() {
        return type.equals("text") || type.equals("cdata");
    }

    String qualifiedName() {
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }
}
