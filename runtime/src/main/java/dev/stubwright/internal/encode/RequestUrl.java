package dev.stubwright.internal.encode;

import dev.stubwright.RequestException;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.format.UrlTemplate.Piece;
import dev.stubwright.internal.url.Percent;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Puts a request's URL together from its encoded parts. No value can change the route. */
final class RequestUrl {
    private final ApiOperation operation;
    private final Map<String, String> pathValues = new HashMap<>(4);
    private final Set<String> spanning = new HashSet<>(0);
    private final StringJoiner query = new StringJoiner("&");

    RequestUrl(ApiOperation operation) {
        this.operation = operation;
    }

    void fill(ApiParameter variable, String text) {
        pathValues.put(variable.name(), text);
        if (variable.keepsSlashes()) {
            spanning.add(variable.name());
        }
    }

    /** Adds one pair, or several that are joined. */
    void addQuery(String pairs) {
        query.add(pairs);
    }

    URI under(String base) {
        int mark = base.indexOf('?');
        int end = mark < 0 ? base.length() : mark;
        while (base.charAt(end - 1) == '/') {
            end--;
        }
        StringBuilder url = new StringBuilder(end + 64).append(base, 0, end);
        for (List<Piece> segment : operation.template.segments) {
            url.append('/').append(segment(segment));
        }
        char separator = '?';
        for (String part : List.of(mark < 0 ? "" : base.substring(mark + 1), ownQuery())) {
            if (!part.isEmpty()) {
                url.append(separator).append(part);
                separator = '&';
            }
        }
        try {
            return new URI(url.toString());
        } catch (URISyntaxException e) {
            // The exception's own message would quote the URL, and with it any secret.
            throw new RequestException(operation + " has no valid URL: " + e.getReason() + " at index " + e.getIndex()
                    + ". Check baseUrl, the server variables and any encodeParameter.");
        }
    }

    /** A pair in the path's key gives way to a parameter of its name, since a server reads a repeated key as a list. */
    private String ownQuery() {
        if (operation.template.query.isEmpty()) {
            return query.toString();
        }
        List<String> given = new ArrayList<>(
                query.length() == 0 ? List.of() : List.of(query.toString().split("&", -1)));
        Set<String> replaced = new HashSet<>();
        List<String> pairs = new ArrayList<>();
        for (String written : filled(operation.template.query).split("&", -1)) {
            String name = nameOf(written);
            List<String> same =
                    given.stream().filter(pair -> nameOf(pair).equals(name)).toList();
            if (!same.isEmpty()) {
                given.removeAll(same);
                pairs.addAll(same);
                replaced.add(name);
            } else if (!replaced.contains(name)) {
                pairs.add(written);
            }
        }
        pairs.addAll(given);
        return String.join("&", pairs);
    }

    private static String nameOf(String pair) {
        return Percent.decode(pair.split("=", 2)[0]);
    }

    private String segment(List<Piece> pieces) {
        String text = filled(pieces);
        boolean spans = !spanning.isEmpty()
                && pieces.stream().anyMatch(piece -> piece.variable() && spanning.contains(piece.text()));
        if (spans && text.startsWith("/")) {
            // Ids that are paths start with a slash, which the template has too.
            text = text.substring(1);
        }
        String plain = text.length() <= "%2E%2E".length() ? Percent.decode(text) : text;
        if (plain.isEmpty() || plain.equals(".") || plain.equals("..") || (spans && climbs(text))) {
            List<String> names =
                    pieces.stream().filter(Piece::variable).map(Piece::text).toList();
            if (!names.isEmpty()) {
                throw new RequestException(operation + " cannot send the parameter " + String.join(", ", names)
                        + ": a path segment that is empty, \".\" or \"..\" would name another resource");
            }
        }
        return text;
    }

    /** Proxies and servers may each decode once, and Tomcat drops what follows a semicolon. */
    private static boolean climbs(String segments) {
        return Stream.of(Percent.decode(Percent.decode(segments)).split("/", -1))
                .anyMatch(segment -> segment.matches("(?s)\\.\\.?(;.*)?"));
    }

    private String filled(List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            text.append(piece.variable() ? pathValues.getOrDefault(piece.text(), "") : piece.text());
        }
        return text.toString();
    }
}
