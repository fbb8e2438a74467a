package dev.stubwright.internal.format;

import java.util.regex.Pattern;

/** Jackson's parser speaks to programmers who configure it, and our users do not. */
public final class ParserMessages {
    private static final Pattern ADVICE = Pattern.compile(
            "\\s*\\([^()]*(?:Feature|enabling).*|: enable `.*|, from `[^`]*`|\\s*\\([^(]*\\[Source: .*",
            Pattern.DOTALL);

    private ParserMessages() {}

    /** The message without the features that it advises, and without its own spelling of a place. */
    public static String plain(String message) {
        return ADVICE.matcher(message).replaceAll("");
    }
}
