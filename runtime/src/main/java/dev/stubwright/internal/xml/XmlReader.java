package dev.stubwright.internal.xml;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Field;
import dev.stubwright.internal.schema.Scalars;
import dev.stubwright.internal.schema.ValueShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads XML into an untyped tree, with the names and JSON types that a schema gives it. What it omits is kept. */
public final class XmlReader {
    private static final String TEXT_MEMBER = "#text";

    private final boolean namesComponents;

    private XmlReader(boolean namesComponents) {
        this.namesComponents = namesComponents;
    }

    public static Object read(byte[] xml, MediaType type, Descriptor schema, int maxDepth, boolean namesComponents) {
        XmlElement document = XmlElement.parse(xml, type, maxDepth);
        XmlElement root = document.elements().get(0);
        XmlNode node = XmlNode.of(schema, root.name, namesComponents);
        boolean rootIsMember = node.type().equals("none") && schema.type() == Schema.Type.OBJECT;
        return new XmlReader(namesComponents).value(rootIsMember ? document : root, schema, root.name);
    }

    private Object value(XmlElement element, Descriptor schema, String inferred) {
        if (element.nil) {
            return JsonNull.NULL;
        }
        ValueShape shape = schema.shape();
        if (shape.kind == Kind.LIST) {
            return JsonArray.untyped(allItems(element, shape, inferred));
        }
        List<ValueShape> shapes = objectShapes(element, schema);
        boolean plain = element.elements().isEmpty() && element.attributes.isEmpty();
        boolean scalar =
                shapes.isEmpty() || (shape.kind == Kind.UNION && !element.text().isBlank());
        if ((plain && scalar) || (element.elements().isEmpty() && shapes.isEmpty() && shape.kind != Kind.ANY)) {
            return Scalars.parse(element.text(), schema);
        }
        Map<String, Object> members = new LinkedHashMap<>();
        for (ValueShape declared : shapes) {
            declaredMembers(element, declared, members, new HashSet<>());
        }
        remainingMembers(element, shape.rest(), members);
        return JsonObject.untyped(members);
    }

    /** For a union: the variants that have the element's name, else all. The binder chooses among them afterwards. */
    private List<ValueShape> objectShapes(XmlElement element, Descriptor schema) {
        ValueShape shape = schema.shape();
        List<Descriptor> objects = (shape.kind == Kind.UNION ? shape.union().leaves : List.of(schema))
                .stream().filter(leaf -> leaf.type() == Schema.Type.OBJECT).toList();
        List<Descriptor> named = objects.stream()
                .filter(leaf -> element.is(XmlNode.of(leaf, "", true)))
                .toList();
        return (named.isEmpty() ? objects : named)
                .stream().map(Descriptor::shape).toList();
    }

    /** Everything in a wrapping element is an item, whatever its name. */
    private List<Object> allItems(XmlElement wrapper, ValueShape list, String inferred) {
        List<Object> items = new ArrayList<>();
        for (Object child : wrapper.children) {
            Descriptor schema = list.item(items.size());
            if (child instanceof XmlElement element) {
                items.add(value(element, schema, inferred));
            } else if (!((String) child).isBlank()) {
                items.add(Scalars.parse((String) child, schema));
            }
        }
        return items;
    }

    private void declaredMembers(
            XmlElement element, ValueShape shape, Map<String, Object> members, Set<ValueShape> inlined) {
        for (Field field : shape.fields) {
            Object value = members.containsKey(field.name) ? null : member(element, field, inlined);
            if (value != null) {
                members.put(field.name, value);
            }
        }
    }

    private @Nullable Object member(XmlElement parent, Field field, Set<ValueShape> inlined) {
        Descriptor schema = field.schema;
        ValueShape shape = schema.shape();
        XmlNode node = XmlNode.of(schema, field.name, namesComponents);
        if (node.type().equals("attribute")) {
            Optional<XmlElement> found =
                    parent.attributes.stream().filter(each -> each.is(node)).findFirst();
            found.ifPresent(parent.attributes::remove);
            return found.map(attribute -> Scalars.parse(attribute.text(), schema))
                    .orElse(schema.nullable() && schema.type() != Schema.Type.ANY ? JsonNull.NULL : null);
        }
        if (node.isText()) {
            String text = parent.takeText();
            return text.isEmpty() ? null : Scalars.parse(text, schema);
        }
        if (node.type().equals("none") && shape.kind != Kind.LIST) {
            Map<String, Object> members = new LinkedHashMap<>();
            if (inlined.add(shape)) {
                declaredMembers(parent, shape, members, inlined);
            }
            return members.isEmpty() ? null : JsonObject.untyped(members);
        }
        boolean unwrapped = node.type().equals("none");
        Descriptor each = unwrapped ? shape.item() : schema;
        List<XmlNode> nodes = nodesOf(each, field.name);
        List<XmlElement> found = parent.take(child -> nodes.stream().anyMatch(child::is));
        // Servers also name an element after its property where the description names it after a component.
        found = found.isEmpty()
                ? parent.take(
                        child -> child.name.equals(field.name) && nodes.get(0).namespace() == null)
                : found;
        List<Object> values =
                found.stream().map(child -> value(child, each, field.name)).toList();
        if (values.isEmpty()) {
            return null;
        }
        return unwrapped || values.size() > 1 ? JsonArray.untyped(values) : values.get(0);
    }

    private List<XmlNode> nodesOf(Descriptor schema, String inferred) {
        List<XmlNode> nodes = new ArrayList<>(List.of(XmlNode.of(schema, inferred, namesComponents)));
        if (schema.shape().kind == Kind.UNION) {
            schema.shape().union().leaves.forEach(leaf -> nodes.add(XmlNode.of(leaf, inferred, namesComponents)));
        }
        return nodes;
    }

    private void remainingMembers(XmlElement element, Descriptor rest, Map<String, Object> members) {
        Map<String, List<Object>> remaining = new LinkedHashMap<>();
        List<XmlElement> nodes = new ArrayList<>(element.attributes);
        nodes.addAll(element.elements());
        for (XmlElement node : nodes) {
            String name = members.containsKey(node.name) ? "{" + node.namespace + "}" + node.name : node.name;
            remaining.computeIfAbsent(name, key -> new ArrayList<>()).add(value(node, rest, node.name));
        }
        remaining.forEach(
                (name, values) -> members.put(name, values.size() == 1 ? values.get(0) : JsonArray.untyped(values)));
        if (!element.text().isBlank()) {
            members.put(TEXT_MEMBER, element.text());
        }
    }
}
