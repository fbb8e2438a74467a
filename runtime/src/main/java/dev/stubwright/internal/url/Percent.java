package dev.stubwright.internal.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** The ways to percent-encode a value, by which characters pass beside the unreserved ones. */
public enum Percent {
    STRICT(""),
    RESERVED_IN_PATH(":@!$&'()*+,;="),
    RESERVED_IN_QUERY(":@!$&'()*+,;=/?"),
    /** A value whose slashes are the path's own. */
    SEGMENTS("/"),
    /** A value that is a piece of a path already. */
    ENCODED_PATH(":@!$&'()*+,;=/"),
    /** A query's value that is encoded already, and still cannot start another. */
    ENCODED_IN_QUERY(":@!$'()*+,;=/?"),
    NONE("");

    private static final String HEX = "0123456789ABCDEF";

    private final String reserved;

    Percent(String reserved) {
        this.reserved = reserved;
    }

    public String encode(String text) {
        if (this == NONE) {
            return text;
        }
        StringBuilder encoded = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (isUnreserved(c)
                    || reserved.indexOf(c) >= 0
                    || (this != STRICT && this != SEGMENTS && isEscape(text, at))) {
                encoded.append((char) c);
            } else {
                for (byte b : Texts.encode(Character.toString(c), UTF_8)) {
                    escape(b, encoded);
                }
            }
            at += Character.charCount(c);
        }
        return encoded.toString();
    }

    static void escape(byte b, StringBuilder out) {
        out.append('%').append(HEX.charAt((b >> 4) & 0xF)).append(HEX.charAt(b & 0xF));
    }

    /** A delimiter: a comma stays, so that it differs from one inside a value. */
    public String delimiter(String delimiter) {
        return delimiter.equals(",") ? delimiter : encode(delimiter);
    }

    /** Undoes percent-encoding. A percent sign that starts no escape stands for itself. */
    public static String decode(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int at = 0; at < text.length(); ) {
            if (isEscape(text, at)) {
                bytes.write(HexFormat.fromHexDigits(text, at + 1, at + 3));
                at += 3;
            } else {
                int c = text.codePointAt(at);
                bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
                at += Character.charCount(c);
            }
        }
        return bytes.toString(UTF_8);
    }

    private static boolean isUnreserved(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || "-._~".indexOf(c) >= 0;
    }

    private static boolean isEscape(String text, int at) {
        return text.charAt(at) == '%'
                && at + 2 < text.length()
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }
}
