package dev.stubwright.processor.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.SourcePlace;
import dev.stubwright.processor.load.Node.Kind;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the files of one description, each once, within the limits that they share. */
public final class Loader {
    private static final int SNIFFED = 8192;

    /** Blank lines, comments and a document marker, and then the brace that starts JSON. */
    private static final Pattern JSON_START =
            Pattern.compile("(?:\\s++|(?:#|//)[^\\r\\n]*+|/\\*(?s:.*?)\\*/|(---)(?=\\s))*+[{\\[]");

    private final Fetcher fetcher;
    private final LocalCopies copies;
    private final Map<URI, LoadedFile> files = new HashMap<>();
    private final Map<URI, LoadedFile> texts = new HashMap<>();
    private final Map<URI, LoadException> failures = new HashMap<>();
    private final List<URI> requested = new ArrayList<>();
    private int fileCount;
    private int bytesLeft = Limits.BYTES;
    private int nodesLeft = Limits.NODES;

    /** A loader that opens a connection only to URLs under one of these prefixes. */
    public Loader(List<String> allowRemote) {
        this(allowRemote, LocalCopies.NONE);
    }

    /** The same, but for the URLs that have a local copy. */
    public Loader(List<String> allowRemote, LocalCopies copies) {
        this.copies = copies;
        this.fetcher = new Fetcher(new RemoteFiles(allowRemote, Limits.REMOTE_TIMEOUT));
    }

    /** The tree of a YAML or JSON file, whatever its name. */
    public LoadedFile load(URI uri) throws LoadException {
        URI key = Uris.canonical(uri);
        LoadedFile file = files.get(key);
        if (file != null) {
            return file;
        }
        LoadException failure = failures.get(key);
        if (failure != null) {
            throw failure;
        }
        try {
            return keep(key, fetch(key));
        } catch (LoadException e) {
            failures.put(key, e);
            throw e;
        }
    }

    /** The tree of text that is at hand, which from now on is the file at this address. */
    public LoadedFile load(URI uri, String text) throws LoadException {
        URI key = Uris.canonical(uri);
        return keep(key, charge(new Source(key, text.getBytes(UTF_8))));
    }

    /** A whole file as one string, for prose that a description keeps in Markdown files. */
    public LoadedFile loadText(URI uri) throws LoadException {
        LoadedFile file = texts.get(uri);
        if (file == null) {
            Source source = fetch(uri);
            String text = source.text().replace("\r\n", "\n");
            file = new LoadedFile(new Node(Kind.STRING, source, 1, 1, text, false), 1, List.of(), List.of());
            texts.put(uri, file);
        }
        return file;
    }

    /** Each file that has been asked for, whether or not it could be read. */
    public List<URI> requested() {
        return List.copyOf(requested);
    }

    private Source fetch(URI uri) throws LoadException {
        URI stored = copies.of(uri);
        requested.add(stored);
        if (++fileCount > Limits.FILES) {
            throw new LoadException(
                    Rule.LIMIT_EXCEEDED, null, "The description has more than " + Limits.FILES + " files.");
        }
        Source source = fetcher.fetch(stored, bytesLeft);
        return charge(stored.equals(uri) ? source : new Source(uri, source.bytes()));
    }

    private Source charge(Source source) throws LoadException {
        if (source.bytes().length > bytesLeft) {
            throw Fetcher.tooLarge(source.uri());
        }
        bytesLeft -= source.bytes().length;
        return source;
    }

    private LoadedFile keep(URI key, Source source) throws LoadException {
        LoadedFile file;
        try {
            file = PastedText.read(source, this::parse);
        } catch (OutOfMemoryError e) {
            // The limits count nodes and bytes, but not every mix of them fits every heap. The partial tree is garbage
            // now.
            nodesLeft = 0;
            throw new LoadException(Rule.LIMIT_EXCEEDED, null, Limits.outOfMemory(source.name()));
        }
        nodesLeft -= file.nodeCount();
        files.put(key, file);
        files.putIfAbsent(source.uri(), file);
        return file;
    }

    private LoadedFile parse(Source source) throws LoadException {
        Reader json = asJson(source);
        if (json == null) {
            return YamlReader.read(source, nodesLeft);
        }
        try {
            return JsonNodeReader.read(source, json, nodesLeft);
        } catch (LoadException notJson) {
            // YAML's flow style starts as JSON does, but a broken .json file must not pass as YAML by accident.
            if (notJson.rule() != Rule.SYNTAX || source.uri().toString().endsWith(".json")) {
                throw notJson;
            }
            try {
                return YamlReader.read(source, nodesLeft);
            } catch (LoadException notYaml) {
                throw lineOf(notYaml) > lineOf(notJson) ? notYaml : notJson;
            }
        }
    }

    private static int lineOf(LoadException e) {
        SourcePlace place = e.place();
        return place == null ? 0 : place.line();
    }

    /** The text with any document marker blanked, if it starts as JSON does. */
    private static @Nullable Reader asJson(Source source) {
        try {
            PushbackReader text = new PushbackReader(source.reader(), SNIFFED);
            char[] head = new char[SNIFFED];
            int length = Math.max(0, text.read(head));
            Matcher start = JSON_START.matcher(new String(head, 0, length));
            if (!start.lookingAt()) {
                return null;
            }
            if (start.start(1) >= 0) {
                Arrays.fill(head, start.start(1), start.end(1), ' ');
            }
            text.unread(head, 0, length);
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException("Reading from memory failed", e);
        }
    }
}
