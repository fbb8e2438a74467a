package dev.stubwright.internal.call;

import dev.stubwright.internal.url.Percent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the file name that a download suggests (RFC 6266). */
final class Dispositions {
    private static final Pattern EXTENDED = Pattern.compile("(?i);\\s*filename\\*\\s*=\\s*utf-8'[^']*'([^;\\s]+)");
    private static final Pattern PLAIN = Pattern.compile("(?i);\\s*filename\\s*=\\s*(?:\"([^\"]*)\"|([^;\\s]+))");

    private Dispositions() {}

    /** The name without any folders, so that a server cannot choose where a file is written. */
    static @Nullable String filename(String header) {
        if (header.isEmpty()) {
            return null;
        }
        Matcher extended = EXTENDED.matcher(header);
        Matcher plain = PLAIN.matcher(header);
        String name = "";
        if (extended.find()) {
            name = Percent.decode(extended.group(1));
        } else if (plain.find()) {
            name = plain.group(1) != null ? plain.group(1) : plain.group(2);
        }
        name = name.replaceAll("(?s).*[/\\\\:]|\\p{Cntrl}", "");
        return name.isBlank() || name.equals(".") || name.equals("..") ? null : name;
    }
}
