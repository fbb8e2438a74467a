package dev.stubwright.internal.call;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.http.Headers;
import dev.stubwright.internal.url.Percent;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what {@code Content-Disposition} says of a download (RFC 6266). */
final class Dispositions {
    private static final Pattern PARAMETER =
            Pattern.compile("(?:^|;)\\s*+([\\w*-]++)\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^;]*+))");
    private static final Pattern EXTENDED = Pattern.compile("([\\w-]*+)'[^']*+'\"?(.*?)\"?");

    private Dispositions() {}

    /** Whether the server calls the body a file. */
    static boolean isAttached(Headers headers) {
        String header = headers.firstValue("Content-Disposition").orElse("");
        return header.regionMatches(true, 0, "attachment", 0, "attachment".length()) || filename(headers) != null;
    }

    /** The name without any folders, so that a server cannot choose where a file is written. */
    static @Nullable String filename(Headers headers) {
        String header = headers.firstValue("Content-Disposition").orElse("");
        if (header.isEmpty()) {
            return null;
        }
        String plain = null;
        String extended = null;
        for (Matcher parameter = PARAMETER.matcher(header); parameter.find(); ) {
            // Only a quote and a backslash are taken as escaped, since old servers send Windows paths as they are.
            String value = parameter.group(2) != null
                    ? parameter.group(2).replaceAll("\\\\([\"\\\\])", "$1")
                    : parameter.group(3).strip();
            if (parameter.group(1).equalsIgnoreCase("filename*")) {
                extended = extended(value);
            } else if (parameter.group(1).equalsIgnoreCase("filename") && plain == null) {
                plain = utf8IfItIs(value);
            }
        }
        String name =
                Objects.toString(extended != null ? extended : plain, "").replaceAll("(?s).*[/\\\\:]|\\p{Cntrl}", "");
        return name.isBlank() || name.equals(".") || name.equals("..") ? null : name;
    }

    /** RFC 8187; null for a charset that Java does not know. */
    private static @Nullable String extended(String value) {
        Matcher parts = EXTENDED.matcher(value);
        if (!parts.matches() || parts.group(1).isEmpty()) {
            return Percent.decode(parts.matches() ? parts.group(2) : value);
        }
        try {
            return URLDecoder.decode(
                    parts.group(2).replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                    Charset.forName(parts.group(1)));
        } catch (IllegalArgumentException unknownCharset) {
            return null;
        }
    }

    /** Transports read a header's bytes as Latin-1, and many servers write UTF-8 there. */
    private static String utf8IfItIs(String text) {
        String decoded = new String(text.getBytes(ISO_8859_1), UTF_8);
        return ISO_8859_1.newEncoder().canEncode(text) && decoded.indexOf('\uFFFD') < 0 ? decoded : text;
    }
}
