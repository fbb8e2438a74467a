package dev.stubwright.internal.call;

import dev.stubwright.http.Headers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code Link} header (RFC 8288). */
final class LinkHeaders {
    private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern LINK = Pattern.compile("<([^>]*)>((?:[^\"<]++|" + QUOTED + ")*+)");
    private static final Pattern PARAMETER =
            Pattern.compile("(?i);\\s*([\\w*-]+)\\s*=\\s*(?:" + QUOTED + "|([^;,\\s]*))");

    private LinkHeaders() {}

    /** The first target of each relation, by its name in lower case. */
    static Map<String, String> byRelation(Headers headers) {
        Map<String, String> targets = new HashMap<>();
        for (Matcher link = LINK.matcher(String.join(", ", headers.allValues("Link"))); link.find(); ) {
            for (String relation :
                    relations(link.group(2)).toLowerCase(Locale.ROOT).split("\\s+", -1)) {
                targets.putIfAbsent(relation, link.group(1));
            }
        }
        return targets;
    }

    private static String relations(String parameters) {
        for (Matcher parameter = PARAMETER.matcher(parameters); parameter.find(); ) {
            if (parameter.group(1).equalsIgnoreCase("rel")) {
                return parameter.group(2) != null ? parameter.group(2) : parameter.group(3);
            }
        }
        return "";
    }
}
