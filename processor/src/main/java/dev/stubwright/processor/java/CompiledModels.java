package dev.stubwright.processor.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a compiled client tells others of its models. Each line of its text has a schema's hash, and then a key and a
 * name for each of the schema's classes.
 *
 * @param client the client's qualified name
 */
public record CompiledModels(String client, String modelPackage, Map<String, List<Entry>> byHash) {
    /** The class in a model package whose constants hold the text. No schema's type starts as it does. */
    public static final String HOLDER = "_DescriptorsDigest";

    /** A class, and the key of its schema in the client's tables. */
    public record Entry(String key, TypeRef type) {}

    public static CompiledModels parse(String client, String modelPackage, String text) {
        Map<String, List<Entry>> byHash = new HashMap<>();
        text.lines().map(line -> line.split(" ", -1)).forEach(words -> {
            List<Entry> entries = new ArrayList<>();
            for (int i = 1; i + 1 < words.length; i += 2) {
                int slash = words[i + 1].indexOf('/');
                List<String> names = List.of(words[i + 1].substring(slash + 1).split("\\.", -1));
                String home = slash < 0 ? modelPackage : words[i + 1].substring(0, slash);
                entries.add(new Entry(words[i], new TypeRef(home, names, List.of(), false)));
            }
            byHash.put(words[0], entries);
        });
        return new CompiledModels(client, modelPackage, byHash);
    }

    public static String line(String hash, List<Entry> entries, String modelPackage) {
        StringBuilder line = new StringBuilder(hash);
        for (Entry entry : entries) {
            String home = entry.type.packageName();
            line.append(' ').append(entry.key).append(' ').append(home.equals(modelPackage) ? "" : home + "/");
            line.append(String.join(".", entry.type.names()));
        }
        return line.toString();
    }
}
