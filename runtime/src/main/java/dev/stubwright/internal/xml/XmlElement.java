package dev.stubwright.internal.xml;

import dev.stubwright.DataException;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.Place;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A parsed element or attribute. Reading a value takes it out, so that what no schema claims is left to keep. */
final class XmlElement {
    final String name;
    final String namespace;
    final List<XmlElement> attributes = new ArrayList<>();

    /** Elements and strings, in order. */
    final List<Object> children = new ArrayList<>();

    boolean nil;

    XmlElement(String name, @Nullable String namespace) {
        this.name = name;
        this.namespace = namespace == null ? "" : namespace;
    }

    /** A nameless element that holds the document's root. */
    static XmlElement parse(byte[] xml, MediaType type, int maxDepth) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        // The JDK's own limits differ by release. With no DTD, an entity is one character, and depth is checked below.
        factory.setProperty("jdk.xml.maxElementDepth", "0");
        factory.setProperty("jdk.xml.entityExpansionLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.elementAttributeLimit", "10000");
        factory.setProperty("jdk.xml.maxXMLNameLimit", "1000");
        try {
            return parse(factory.createXMLStreamReader(new StringReader(decode(xml, type))), maxDepth);
        } catch (XMLStreamException e) {
            throw new DataException(
                    "Malformed XML: " + String.valueOf(e.getMessage()).replace('\n', ' '), "", e);
        }
    }

    /** Decoded here because the JDK's parser prints to the console when it meets bad bytes. */
    private static String decode(byte[] xml, MediaType type) {
        String start = new String(xml, 0, Math.min(xml.length, 200), StandardCharsets.ISO_8859_1);
        Matcher declared =
                Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)").matcher(start);
        boolean own = type.parameter("charset") == null && declared.lookingAt();
        return (own ? MediaType.of("text/xml; charset=" + declared.group(1)) : type).decode(xml);
    }

    private static XmlElement parse(XMLStreamReader reader, int maxDepth) throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("", "")));
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.DTD -> throw Place.ROOT.fault("The XML has a DOCTYPE, which is refused");
                case XMLStreamConstants.START_ELEMENT -> {
                    if (open.size() > maxDepth) {
                        throw Place.ROOT.fault("The XML is over the maxNestingDepth limit of " + maxDepth);
                    }
                    XmlElement element = start(reader);
                    open.getFirst().children.add(element);
                    open.push(element);
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.getFirst().addText(reader.getText());
                default -> {}
            }
        }
        return open.getLast();
    }

    private static XmlElement start(XMLStreamReader reader) {
        XmlElement element = new XmlElement(reader.getLocalName(), reader.getNamespaceURI());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            XmlElement attribute = new XmlElement(reader.getAttributeLocalName(i), reader.getAttributeNamespace(i));
            attribute.children.add(reader.getAttributeValue(i));
            if (!attribute.namespace.equals(XmlNode.XSI)) {
                element.attributes.add(attribute);
            } else if (attribute.name.equals("nil")) {
                element.nil = List.of("true", "1").contains(attribute.text());
            }
        }
        return element;
    }

    private void addText(String text) {
        int last = children.size() - 1;
        if (last >= 0 && children.get(last) instanceof String before) {
            children.set(last, before + text);
        } else {
            children.add(text);
        }
    }

    boolean is(XmlNode node) {
        return name.equals(node.name()) && (node.namespace() == null || namespace.equals(node.namespace()));
    }

    String text() {
        StringBuilder text = new StringBuilder();
        children.stream().filter(String.class::isInstance).forEach(text::append);
        return text.toString();
    }

    List<XmlElement> elements() {
        return children.stream()
                .filter(XmlElement.class::isInstance)
                .map(XmlElement.class::cast)
                .toList();
    }

    List<XmlElement> take(Predicate<XmlElement> wanted) {
        List<XmlElement> taken = elements().stream().filter(wanted).toList();
        children.removeIf(child -> child instanceof XmlElement element && wanted.test(element));
        return taken;
    }

    String takeText() {
        String text = text();
        children.removeIf(String.class::isInstance);
        return text;
    }
}
