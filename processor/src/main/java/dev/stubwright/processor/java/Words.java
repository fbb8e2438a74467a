package dev.stubwright.processor.java;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Turns any text into Java identifiers. */
public final class Words {
    private static final String SYMBOLS = "+-<>=!*/.$@#%&|~^?:;,_ \\()[]{}\"`";
    private static final List<String> SYMBOL_NAMES = List.of(
            "plus",
            "minus",
            "less",
            "greater",
            "equal",
            "not",
            "star",
            "slash",
            "dot",
            "dollar",
            "at",
            "hash",
            "percent",
            "and",
            "pipe",
            "tilde",
            "caret",
            "question",
            "colon",
            "semicolon",
            "comma",
            "underscore",
            "space",
            "backslash",
            "open",
            "close",
            "open",
            "close",
            "open",
            "close",
            "quote",
            "backtick");
    private static final int MAX_MEMBER_LENGTH = 150;
    private static final int HASH_LENGTH = 8;

    private Words() {}

    /** {@code pet_id} gives {@code petId}. */
    static String member(String text) {
        return camel(split(text, false));
    }

    /** What a member is called when another has taken its usual name: its own spelling, or its symbols in words. */
    static String distinctMember(String text) {
        return isIdentifier(text) && text.length() <= MAX_MEMBER_LENGTH ? text : camel(split(text, true));
    }

    /** {@code pet_store} gives {@code PetStore}. Type names become file names, so they are ASCII. */
    static String type(String text) {
        return startable(pascal(split(ascii(text), false)));
    }

    static String distinctType(String text) {
        return startable(pascal(split(ascii(text), true)));
    }

    /** As {@link #type}, for the inside or the end of a name. */
    static String suffix(String text) {
        return pascal(split(ascii(text), false));
    }

    /** {@code inStock} gives {@code IN_STOCK}. */
    static String constant(String text, boolean spellSymbols) {
        StringJoiner name = new StringJoiner("_");
        for (String word : split(text, spellSymbols)) {
            int start = 0;
            for (int i = 1; i < word.length(); i++) {
                boolean afterLower = !Character.isUpperCase(word.charAt(i - 1)) && !word.equals(upper(word));
                boolean beforeLower = i + 2 < word.length() && i > 1 && Character.isLowerCase(word.charAt(i + 1));
                if (Character.isUpperCase(word.charAt(i)) && (afterLower || beforeLower)) {
                    name.add(upper(word.substring(start, i)));
                    start = i;
                }
            }
            name.add(upper(word.substring(start)));
        }
        return shortened(startable(name.toString()), MAX_MEMBER_LENGTH);
    }

    /** A name that the description chose: as written if Java allows it. */
    static String chosen(String text, UnaryOperator<String> otherwise) {
        return isIdentifier(text) && text.chars().allMatch(c -> c < 128) ? text : otherwise.apply(text);
    }

    /** Whether the text has the characters of an identifier; it may still be a keyword. */
    public static boolean isIdentifier(String text) {
        return !text.isEmpty()
                && (text.charAt(0) == '_' || Character.isLetter(text.charAt(0)))
                && text.chars().allMatch(c -> c == '_' || isWordPart((char) c));
    }

    /** Cuts a name to a length, and keeps it apart from others by a hash of the whole. */
    static String shortened(String name, int length) {
        return name.length() <= length
                ? name
                : name.substring(0, length - HASH_LENGTH) + upper(HexFormat.of().toHexDigits(name.hashCode()));
    }

    static String capitalized(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static List<String> split(String text, boolean spellSymbols) {
        boolean spell = spellSymbols || text.chars().noneMatch(Character::isLetterOrDigit);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            char c = text.charAt(i);
            if (isWordPart(c) && (word.length() > 0 || Character.isLetterOrDigit(c))) {
                word.append(c);
            } else if (c != '\'' || spell) {
                flush(word, words);
                boolean sign = i == 0 && "+-".indexOf(c) >= 0 && text.length() > 1 && Character.isDigit(text.charAt(1));
                if (spell || sign) {
                    int known = SYMBOLS.indexOf(c);
                    words.add(known >= 0 ? SYMBOL_NAMES.get(known) : "u" + Integer.toHexString(text.codePointAt(i)));
                }
            }
        }
        flush(word, words);
        return words.isEmpty() ? List.of("empty") : words;
    }

    private static void flush(StringBuilder word, List<String> words) {
        if (word.length() > 0) {
            words.add(word.toString());
            word.setLength(0);
        }
    }

    private static boolean isWordPart(char c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static String camel(List<String> words) {
        String name = pascal(words);
        int capitals = 0;
        while (capitals < name.length()
                && capitals < words.get(0).length()
                && Character.isUpperCase(name.charAt(capitals))) {
            capitals++;
        }
        // The last capital of "HTTPStatus" starts the next word; that of "ETag" or "URLs" does not.
        boolean startsWord =
                capitals > 2 && capitals + 1 < words.get(0).length() && Character.isLowerCase(name.charAt(capitals));
        int lowered = Character.isLowerCase(words.get(0).charAt(0)) ? 1 : startsWord ? capitals - 1 : capitals;
        return shortened(startable(lower(name.substring(0, lowered)) + name.substring(lowered)), MAX_MEMBER_LENGTH);
    }

    private static String pascal(List<String> words) {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            boolean numbers = name.length() > 0
                    && Character.isDigit(name.charAt(name.length() - 1))
                    && Character.isDigit(word.charAt(0));
            boolean shouted = words.size() > 1 && word.equals(upper(word));
            name.append(numbers ? "_" : "").append(capitalized(shouted ? lower(word) : word));
        }
        return name.toString();
    }

    private static String startable(String name) {
        return Character.isLetter(name.charAt(0)) ? name : "_" + name;
    }

    private static String ascii(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(text.replace("\u00df", "ss"), Normalizer.Form.NFKD)
                .codePoints()
                .forEach(c -> {
                    if (c < 128) {
                        ascii.append((char) c);
                    } else if (Character.isLetterOrDigit(c)) {
                        ascii.append(" u").append(Integer.toHexString(c)).append(' ');
                    } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                        ascii.append(' ');
                    }
                });
        return ascii.toString();
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The letters and digits of a text in lower case, to compare names however they are spelled. */
    static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        text.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
