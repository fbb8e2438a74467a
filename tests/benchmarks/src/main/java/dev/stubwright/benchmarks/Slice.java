package dev.stubwright.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts one operation, and its example, out of GitHub's description, which the peer cannot compile whole. */
public final class Slice {
    private static final String PATH = "/repos/{owner}/{repo}/pulls";

    private Slice() {}

    public static void main(String[] args) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode whole = mapper.readTree(new File(args[0], "github.json"));
        JsonNode operation = whole.get("paths").get(PATH).get("get");
        ObjectNode part = mapper.createObjectNode();
        List.of("openapi", "info", "servers").forEach(key -> part.set(key, whole.get(key)));
        part.withObjectProperty("paths").withObjectProperty(PATH).set("get", operation);
        copyTargets(operation, whole, part);
        mapper.writeValue(new File(args[0], "pulls-list.json"), part);

        JsonNode one = whole.at("/components/examples/pull-request-simple-items/value");
        ArrayNode thirty = mapper.createArrayNode();
        IntStream.range(0, 30).forEach(i -> thirty.add(one.get(0)));
        mapper.writeValue(new File(args[0], "pulls-1.json"), one);
        mapper.writeValue(new File(args[0], "pulls-30.json"), thirty);
    }

    private static void copyTargets(JsonNode node, JsonNode whole, ObjectNode part) {
        for (String reference : node.findValuesAsText("$ref")) {
            String pointer = reference.substring(1);
            if (part.at(pointer).isMissingNode()) {
                int slash = pointer.lastIndexOf('/');
                part.withObject(pointer.substring(0, slash)).set(pointer.substring(slash + 1), whole.at(pointer));
                copyTargets(whole.at(pointer), whole, part);
            }
        }
    }
}
