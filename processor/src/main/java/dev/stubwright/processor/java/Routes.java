package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.OperationOutline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words for an operation that has no id, from its method and path. */
final class Routes {
    private static final Pattern PREAMBLE = Pattern.compile("api|rest|v\\d+(?:\\.\\d+)*");
    private static final Pattern VARIABLE = Pattern.compile("\\{[^}]*}");

    private Routes() {}

    /** {@code GET /pets/{petId}} reads as "get pets by petId". */
    static String inFull(OperationOutline operation) {
        return verb(operation) + " " + words(operation.path());
    }

    static String words(String path) {
        return path.replace("{", " by ");
    }

    private static String verb(OperationOutline operation) {
        return operation.method().toLowerCase(Locale.ROOT);
    }

    /** What follows the tag in the path, then ever more of what precedes it. Inner variables are named last. */
    static List<String> shortestFirst(OperationOutline operation, String tag) {
        List<String> segments = Stream.of(operation.path().split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
        int end = segments.size();
        while (end > 0 && isVariable(segments.get(end - 1))) {
            end--;
        }
        String tail = words(String.join(" ", segments.subList(end, segments.size())));
        List<String> routes = new ArrayList<>();
        int start = start(segments.subList(0, end), tag);
        for (int from = start; from >= 0; from--) {
            String middle = String.join(" ", segments.subList(from, end));
            routes.add(verb(operation) + " " + VARIABLE.matcher(middle).replaceAll(" ") + tail);
            // A variable says nothing without the word before it, unless that is the tag.
            if (from == start || !isVariable(segments.get(from))) {
                routes.add(verb(operation) + " " + words(middle) + tail);
            }
        }
        return routes;
    }

    private static int start(List<String> segments, String tag) {
        int start = 0;
        if (tag.isEmpty()) {
            while (start < segments.size() - 1
                    && PREAMBLE.matcher(segments.get(start)).matches()) {
                start++;
            }
            return start;
        }
        for (int i = 0; i < segments.size(); i++) {
            if (isVariable(segments.get(i))) {
                // Where the tag is not in the path, what follows the last variable says the most.
                start = i + 1;
            } else if (singular(segments.get(i)).equals(singular(tag))) {
                return i + 1;
            }
        }
        return start > 0 ? start : start(segments, "");
    }

    private static boolean isVariable(String segment) {
        return VARIABLE.matcher(segment).matches();
    }

    private static String singular(String text) {
        return Words.letters(text).replaceFirst("ies$", "y").replaceFirst("s$", "");
    }
}
