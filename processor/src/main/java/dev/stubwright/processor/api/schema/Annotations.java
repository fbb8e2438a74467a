package dev.stubwright.processor.api.schema;

import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.load.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the keywords of a schema that describe without asserting. */
final class Annotations {
    private Annotations() {}

    static void read(SchemaNode schema, Node member, LoadedDescription description) {
        String key = member.key();
        Node node = schema.source;
        switch (key) {
            case "description" -> put(schema, key, description.prose(node, key));
            case "format", "contentEncoding", "contentMediaType" -> put(schema, key, node.string(key, ""));
            case "readOnly", "writeOnly", "deprecated" -> {
                if (node.flag(key)) {
                    schema.annotations.put(key, true);
                }
            }
            case "example", "examples" -> examples(schema, description);
            case "xml" -> schema.annotations.put(key, xml(member));
            default -> {}
        }
    }

    private static void put(SchemaNode schema, String key, String text) {
        if (!text.isEmpty()) {
            schema.annotations.putIfAbsent(key, text);
        }
    }

    private static void examples(SchemaNode schema, LoadedDescription description) {
        List<Node> written = new ArrayList<>(schema.source.items("examples"));
        Node lone = schema.source.get("example");
        if (lone != null) {
            written.add(0, lone);
        }
        List<Object> examples = new ArrayList<>();
        for (Node example : written) {
            Node target = example.size() == 1 ? description.followQuietly(example) : null;
            examples.add(Literals.plain(target == null ? example : target));
        }
        if (!examples.isEmpty()) {
            schema.annotations.put("examples", examples);
        }
    }

    private static Map<String, Object> xml(Node xml) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (xml.flag("attribute") || xml.flag("wrapped")) {
            fields.put("nodeType", xml.flag("attribute") ? "attribute" : "element");
        }
        for (String key : List.of("nodeType", "name", "prefix", "namespace")) {
            String text = xml.string(key);
            if (text != null) {
                fields.put(key, text);
            }
        }
        return fields;
    }
}
