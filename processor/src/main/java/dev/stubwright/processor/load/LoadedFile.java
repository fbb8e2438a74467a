package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import java.util.List;

/** A file's tree, and what there is to say about the file once something uses it. */
public record LoadedFile(Node root, int nodeCount, List<Node> repeatedKeys) {
    public void reportWarnings(Diagnostics diagnostics) {
        Source source = root.source();
        TextEncoding encoding = source.encoding();
        if (encoding.firstNonUtf8() >= 0) {
            diagnostics.report(
                    Rule.FILE_ENCODING,
                    source.at(encoding.firstNonUtf8() - encoding.markLength()),
                    "The file is not UTF-8; it is read as Windows-1252.");
        }
        for (Node repeat : repeatedKeys) {
            if (repeat.parent() != null) {
                diagnostics.report(
                        Rule.DUPLICATE_KEY, repeat, "The key '" + repeat.key() + "' is repeated; the last one wins.");
            }
        }
    }
}
