package dev.stubwright.processor.emit;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps source to ASCII, so that it compiles whatever encoding the compiler assumes. */
final class Ascii {
    /** Javadoc that ends in a name of the program, which has to be spelled as the code spells it. */
    private static final Pattern IN_NAME = Pattern.compile("(?:@param |\\{@link )[^ }]*$");

    private Ascii() {}

    /** {@code entities} says that Javadoc gets HTML's character references, and not Java's escapes. */
    static String of(String source, boolean entities) {
        StringBuilder escaped = null;
        int copied = 0;
        for (int i = 0; i < source.length(); i++) {
            if (source.charAt(i) <= '~') {
                continue;
            }
            escaped = escaped == null ? new StringBuilder(source.length() + 64) : escaped;
            escaped.append(source, copied, i);
            int character = source.codePointAt(i);
            if (entities && hasEntity(character) && isProse(source, i)) {
                escaped.append("&#").append(character).append(';');
                i += Character.charCount(character) - 1;
            } else {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(source.charAt(i)));
            }
            copied = i + 1;
        }
        return escaped == null
                ? source
                : escaped.append(source, copied, source.length()).toString();
    }

    /** Doclint refuses the others. */
    private static boolean hasEntity(int character) {
        return Character.isDefined(character)
                && Character.getType(character) != Character.SURROGATE
                && !Character.isISOControl(character);
    }

    private static boolean isProse(String source, int at) {
        int start = source.lastIndexOf('\n', at) + 1;
        while (source.charAt(start) == ' ') {
            start++;
        }
        boolean comment = source.startsWith("*", start) || source.startsWith("/**", start);
        return comment
                && !IN_NAME.matcher(source)
                        .region(Math.max(start, at - 300), at)
                        .find();
    }
}
