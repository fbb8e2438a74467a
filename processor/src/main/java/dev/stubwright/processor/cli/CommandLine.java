package dev.stubwright.processor.cli;

import dev.stubwright.processor.diagnostic.Spelling;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A parsed command line. */
record CommandLine(String command, String file, Map<String, List<String>> options) {
    private static final List<String> COMMON =
            List.of("--overlay", "--allow-remote", "--local-copy", "--ignore", "--fail-on");
    private static final Map<String, List<String>> OWN_OPTIONS = new TreeMap<>(Map.of(
            "check", List.of("--all"),
            "bundle", List.of("--json"),
            "generate", List.of("--package", "--out", "--name", "--edition", "--tag", "--operation")));
    private static final Set<String> FLAGS = Set.of("--all", "--json");

    static CommandLine parse(List<String> words) throws UsageException {
        if (words.isEmpty()) {
            throw new UsageException("A command is missing.");
        }
        String command = words.get(0);
        List<String> own = OWN_OPTIONS.get(command);
        if (own == null) {
            throw new UsageException(
                    "There is no command '" + command + "'." + Spelling.hint(command, OWN_OPTIONS.keySet()));
        }
        List<String> known = Stream.concat(own.stream(), COMMON.stream()).toList();
        List<String> files = new ArrayList<>();
        Map<String, List<String>> options = new HashMap<>();
        Iterator<String> rest = words.listIterator(1);
        while (rest.hasNext()) {
            String word = rest.next();
            String[] parts = word.split("=", 2);
            if (!word.startsWith("-")) {
                files.add(word);
            } else if (known.contains(parts[0])) {
                options.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(value(parts, rest));
            } else {
                throw new UsageException(command + " has no option " + parts[0] + "." + Spelling.hint(parts[0], known));
            }
        }
        if (files.size() != 1) {
            throw new UsageException(command + " takes one FILE, not " + files.size() + ".");
        }
        return new CommandLine(command, files.get(0), options);
    }

    private static String value(String[] parts, Iterator<String> rest) throws UsageException {
        if (FLAGS.contains(parts[0])) {
            if (parts.length > 1) {
                throw new UsageException(parts[0] + " takes no value.");
            }
            return "";
        }
        String value = parts.length > 1 ? parts[1] : rest.hasNext() ? rest.next() : "";
        if (value.isEmpty() || (parts.length == 1 && value.startsWith("--"))) {
            throw new UsageException(parts[0] + " needs a value.");
        }
        return value;
    }

    boolean has(String option) {
        return options.containsKey(option);
    }

    List<String> all(String option) {
        return options.getOrDefault(option, List.of());
    }

    String one(String option) throws UsageException {
        if (all(option).size() != 1) {
            throw new UsageException(command + " needs " + option + (has(option) ? " only once." : "."));
        }
        return all(option).get(0);
    }

    static URI address(String fileOrUrl) throws UsageException {
        try {
            return fileOrUrl.matches("(?i)(https?|file|jar):.*")
                    ? new URI(fileOrUrl)
                    : path(fileOrUrl).toUri();
        } catch (URISyntaxException e) {
            throw new UsageException("'" + fileOrUrl + "' is no URL: " + e.getReason() + ".");
        }
    }

    static Path path(String text) throws UsageException {
        try {
            return Path.of(text).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new UsageException("'" + text + "' is no path: " + e.getReason() + ".");
        }
    }
}
