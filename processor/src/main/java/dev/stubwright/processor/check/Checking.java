package dev.stubwright.processor.check;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.Version;
import dev.stubwright.processor.load.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rules of one check share. They step into the tree quietly: the structure rules report what is wrong there. */
record Checking(LoadedDescription description, Diagnostics diagnostics) {
    Version version() {
        return description.version();
    }

    boolean atLeast(Version version) {
        return version().atLeast(version);
    }

    void report(Rule rule, @Nullable Node place, String message) {
        diagnostics.report(rule, place, message);
    }

    /** The values of a member that is, or refers to, a mapping. */
    List<Node> members(@Nullable Node holder, String key) {
        Node map = holder == null ? null : merged(holder.get(key));
        return map != null && map.isMapping() ? map.children() : List.of();
    }

    /** The items of a member that is, or refers to, a sequence. */
    List<Node> items(Node holder, String key) {
        Node list = description.followQuietly(holder.get(key));
        return list != null && list.isSequence() ? list.children() : List.of();
    }

    @Nullable
    Node merged(@Nullable Node written) {
        return written == null || description.followQuietly(written) == null ? null : description.merged(written);
    }

    /** Reports each of the fields that a node lacks, and why it needs them. */
    void require(Node node, String subject, String... fields) {
        for (String field : fields) {
            if (!node.has(field)) {
                report(Rule.MISSING_FIELD, node, subject + " needs '" + field + "'.");
            }
        }
    }

    /** Reports each of the fields that a node has, and why it must not. */
    void forbid(Node node, String subject, String... fields) {
        for (String field : fields) {
            if (node.has(field)) {
                report(Rule.CONFLICTING_FIELDS, node.get(field), subject + " cannot have '" + field + "'.");
            }
        }
    }

    /** Reports each of the other fields that stands beside {@code field}. */
    void exclusive(Node node, String field, String... others) {
        for (String other : others) {
            if (node.has(field) && node.has(other)) {
                report(
                        Rule.CONFLICTING_FIELDS,
                        node.get(other),
                        "'" + other + "' cannot stand beside '" + field + "'.");
            }
        }
    }
}
