package dev.stubwright.processor.api.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A named schema's rows, with those of the inline schemas in it, boiled down so that two clients can compare them. Prose
 * does not count.
 *
 * @param classes the schemas written in it that have a class, itself included, in an order that the hash fixes
 * @param mentioned the other schemas that it depends on, each the outermost one
 */
public record SchemaDigest(String hash, List<SchemaNode> classes, Set<SchemaNode> mentioned) {
    private static final int BYTES = 10;

    /** {@code edition} keeps apart schemas that are equal, but whose classes follow other rules. */
    public static SchemaDigest of(SchemaNode named, int edition) {
        List<SchemaNode> found = new ArrayList<>(List.of(named));
        Map<SchemaNode, Integer> numbers = new HashMap<>(Map.of(named, 0));
        Set<SchemaNode> mentioned = new HashSet<>();
        List<SchemaNode> classes = new ArrayList<>();
        Function<SchemaNode, Object> cell = other -> {
            mentioned.add(other.outermost());
            return other.name() != null
                    ? other.name()
                    : numbers.computeIfAbsent(other, unused -> {
                        found.add(other);
                        return found.size() - 1;
                    });
        };
        MessageDigest digest = sha256();
        digest.update((byte) edition);
        for (int i = 0; i < found.size(); i++) {
            SchemaNode schema = found.get(i);
            Cells row = SchemaRows.of(schema, cell);
            row.map.keySet().removeAll(List.of(Keys.DESCRIPTION, Keys.EXAMPLES));
            if (schema.isShaped() && schema.like() == null && schema.shape().isClass()) {
                row.always(Keys.LIKE, cell.apply(schema.shape().original().owner()));
                if (schema.outermost().equals(named)) {
                    classes.add(schema);
                }
            }
            digest.update(RowText.laidOut(row).getBytes(UTF_8));
        }
        mentioned.remove(named);
        return new SchemaDigest(HexFormat.of().formatHex(digest.digest(), 0, BYTES), classes, mentioned);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
