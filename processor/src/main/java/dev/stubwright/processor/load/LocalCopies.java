package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import java.io.File;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Folders that stand for remote ones. A file that is read from one keeps its URL, which is the base of its references. */
public final class LocalCopies {
    public static final LocalCopies NONE = new LocalCopies();

    /** The longest prefix that fits counts, and it sorts after those that it extends. */
    private final SortedMap<String, URI> folders = new TreeMap<>(Comparator.reverseOrder());

    private LocalCopies() {}

    /** Reads entries of the form {@code PREFIX=FOLDER}, each folder relative to the entry document. */
    public static LocalCopies of(List<String> entries, URI description, Diagnostics diagnostics) {
        LocalCopies copies = new LocalCopies();
        for (String entry : entries) {
            int equals = entry.lastIndexOf('=');
            String prefix = entry.substring(0, Math.max(0, equals));
            URI remote = prefix.isEmpty() ? null : Uris.resolve(description, asFolder(prefix));
            URI folder = folder(entry.substring(equals + 1), description);
            if (!prefix.matches("(?i)https?://.+") || remote == null || folder == null) {
                diagnostics.report(
                        Rule.INVALID_OPTION,
                        "The local copy '" + entry
                                + "' is not a URL, '=' and a local folder, as in https://example.com/schemas/=schemas.");
            } else {
                copies.folders.put(remote.toString(), folder);
            }
        }
        return copies;
    }

    private static @Nullable URI folder(String text, URI description) {
        File file = new File(text);
        URI folder = text.isEmpty()
                ? null
                : Uris.resolve(description, file.isAbsolute() ? file.toURI().toString() : text);
        return folder == null || Uris.isRemote(folder) ? null : URI.create(asFolder(folder.toString()));
    }

    private static String asFolder(String address) {
        return address.endsWith("/") ? address : address + "/";
    }

    /** The file that stands for a URL; the URL itself if none does. */
    URI of(URI url) {
        for (Map.Entry<String, URI> copy : folders.entrySet()) {
            if (url.toString().startsWith(copy.getKey())) {
                String rest = url.toString().substring(copy.getKey().length());
                // An encoded ".." would lead out of the folder.
                boolean climbs = ("/" + Uris.decode(rest).replace('\\', '/') + "/").contains("/../");
                URI local = climbs ? null : Uris.resolve(copy.getValue(), "./" + rest);
                return local == null ? url : local;
            }
        }
        return url;
    }
}
