package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import java.util.List;
import java.util.stream.Stream;

/** A file's tree, and what there is to say about the file once something uses it. */
public record LoadedFile(Node root, int nodeCount, List<Node> repeatedKeys, List<LoadException> slips) {
    LoadedFile with(LoadException slip) {
        return new LoadedFile(
                root,
                nodeCount,
                repeatedKeys,
                Stream.concat(slips.stream(), Stream.of(slip)).toList());
    }

    public void reportWarnings(Diagnostics diagnostics) {
        Source source = root.source();
        TextEncoding encoding = source.encoding();
        if (encoding.firstNonUtf8() >= 0) {
            diagnostics.report(
                    Rule.FILE_ENCODING,
                    source.atByte(encoding.firstNonUtf8()),
                    encoding.hasStrays()
                            ? "The file is UTF-8 but for stray bytes, such as this one; they are read as Windows-1252."
                            : "The file is not UTF-8; it is read as Windows-1252.");
        }
        slips.forEach(slip -> slip.reportTo(diagnostics));
        for (Node repeat : repeatedKeys) {
            if (repeat.parent() != null) {
                diagnostics.report(
                        Rule.DUPLICATE_KEY, repeat, "The key '" + repeat.key() + "' is repeated; the last one wins.");
            }
        }
    }
}
