package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Compares XML by prefixes, namespaces, order and text, but not by declaration or indentation. */
final class Xml {
    private Xml() {}

    static String canonical(byte[] document) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setCoalescing(true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return canonical(factory.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(document))
                    .getDocumentElement());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw Mismatch.of("the XML", "a well-formed document", new String(document, UTF_8));
        }
    }

    private static String canonical(Node element) {
        Set<String> attributes = new TreeSet<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
                attributes.add(" " + name(attribute) + "='" + attribute.getNodeValue() + "'");
            }
        }
        StringBuilder text = new StringBuilder("<" + name(element) + String.join("", attributes) + ">");
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child.getNodeType() == Node.ELEMENT_NODE) {
                text.append(canonical(child));
            } else if (!child.getNodeValue().isBlank()
                    || element.getChildNodes().getLength() == 1) {
                text.append(child.getNodeValue().replace("&", "&amp;").replace("<", "&lt;"));
            }
        }
        return text + "</>";
    }

    private static String name(Node node) {
        return (node.getNamespaceURI() == null ? "" : "{" + node.getNamespaceURI() + "}") + node.getNodeName();
    }
}
