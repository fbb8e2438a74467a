package dev.stubwright.internal.xml;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.ValueShape;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a tree as XML. It writes the text itself, since StAX leaves line breaks in attributes unescaped. */
public final class XmlWriter {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}._:-]*");

    private final boolean namesComponents;

    /** An element that is being written. */
    private static final class Element {
        final Map<String, String> namespaces;
        final StringBuilder attributes = new StringBuilder();
        final StringBuilder content = new StringBuilder();

        Element(Map<String, String> inherited) {
            namespaces = new HashMap<>(inherited);
        }

        void declare(String prefix, @Nullable String namespace) {
            if (namespace != null && !namespace.equals(namespaces.put(prefix, namespace))) {
                attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
            }
        }

        void attribute(String name, String value) {
            attributes
                    .append(' ')
                    .append(checked(name))
                    .append("=\"")
                    .append(escaped(value, true))
                    .append('"');
        }
    }

    private XmlWriter(boolean namesComponents) {
        this.namesComponents = namesComponents;
    }

    public static String write(Object value, Descriptor declared, boolean namesComponents) {
        Descriptor schema = XmlNode.actual(value, declared);
        String name = schema.name().orElse("root");
        XmlNode node = XmlNode.of(schema, name, namesComponents);
        XmlWriter writer = new XmlWriter(namesComponents);
        Element document = new Element(Map.of("xml", "http://www.w3.org/XML/1998/namespace"));
        if (node.type().equals("none")
                && value instanceof JsonObject object
                && object.members().size() == 1) {
            writer.content(document, value, node, name);
        } else {
            writer.element(document, value, node, node.name());
        }
        return document.content.toString();
    }

    private void node(Element parent, Object value, Descriptor declared, String inferred) {
        XmlNode node = XmlNode.of(XmlNode.actual(value, declared), inferred, namesComponents);
        boolean isNull = value instanceof JsonNull;
        if (node.type().equals("element") && !(value instanceof JsonArray && declared.type() == Schema.Type.ANY)) {
            element(parent, value, node, inferred);
        } else if (node.type().equals("attribute") && !isNull) {
            String prefix = node.prefix().isEmpty() && node.namespace() != null
                    ? "ns" + parent.namespaces.size()
                    : node.prefix();
            parent.declare(prefix, node.namespace());
            parent.attribute(prefix.isEmpty() ? node.name() : prefix + ":" + node.name(), Scalars.text(value));
        } else if (node.type().equals("cdata") && !isNull) {
            String text = legal(Scalars.text(value)).replace("]]>", "]]]]><![CDATA[>");
            parent.content.append("<![CDATA[").append(text).append("]]>");
        } else if (!isNull) {
            content(parent, value, node, inferred);
        }
    }

    private void element(Element parent, Object value, XmlNode node, String inferred) {
        Element element = new Element(parent.namespaces);
        element.declare(node.prefix(), node.namespace());
        if (value instanceof JsonNull) {
            element.declare("xsi", XmlNode.XSI);
            element.attribute("xsi:nil", "true");
        } else {
            content(element, value, node, inferred);
        }
        String name = checked(node.qualifiedName());
        parent.content.append('<').append(name).append(element.attributes);
        if (element.content.length() == 0) {
            parent.content.append("/>");
        } else {
            parent.content
                    .append('>')
                    .append(element.content)
                    .append("</")
                    .append(name)
                    .append('>');
        }
    }

    private void content(Element element, Object value, XmlNode node, String inferred) {
        if (value instanceof JsonObject object) {
            object.members()
                    .forEach((name, member) ->
                            node(element, member, ValueShape.of(object).member(name), name));
        } else if (value instanceof JsonArray array) {
            for (int i = 0; i < array.items.size(); i++) {
                node(
                        element,
                        array.items.get(i),
                        ValueShape.of(array).item(i),
                        node.itemName(inferred, namesComponents));
            }
        } else {
            element.content.append(escaped(Scalars.text(value), false));
        }
    }

    private static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Place.ROOT.fault("\"" + name + "\" cannot be the name of an XML element or attribute");
        }
        return name;
    }

    private static String escaped(String text, boolean inAttribute) {
        String escaped = legal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
        return inAttribute
                ? escaped.replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
                : escaped;
    }

    private static String legal(String text) {
        if (text.chars().anyMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE)) {
            throw Place.ROOT.fault("it holds a control character, which XML cannot");
        }
        return text;
    }
}
