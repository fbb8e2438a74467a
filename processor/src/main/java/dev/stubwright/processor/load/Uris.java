package dev.stubwright.processor.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** URI references as people write them: with spaces, accents and backslashes, and into jars. */
public final class Uris {
    private static final String KEPT = "-._~:/?@!$&'()*+,;=";
    private static final String JAR_SEPARATOR = "!/";

    private Uris() {}

    /** Resolves a reference that has no fragment. Null if it cannot be read as one. */
    public static @Nullable URI resolve(URI base, String reference) {
        if (reference.isEmpty()) {
            return base;
        }
        try {
            URI relative = new URI(encode(reference.replace('\\', '/'), true));
            if (relative.isAbsolute()) {
                return canonical(relative);
            }
            String text = base.toString();
            int entry = text.indexOf(JAR_SEPARATOR);
            if ("jar".equals(base.getScheme()) && entry > 0) {
                URI inside = new URI(text.substring(entry + 1)).resolve(relative);
                return new URI(text.substring(0, entry + 1) + inside);
            }
            return base.isOpaque() ? null : canonical(base.resolve(relative));
        } catch (URISyntaxException e) {
            return null;
        }
    }

    /** One spelling for each file, so that it is read once however it is reached. */
    public static URI canonical(URI uri) {
        Path path = path(uri);
        return path == null ? uri.normalize() : path.normalize().toUri();
    }

    /** The local file that a URI names, if it names one. */
    static @Nullable Path path(URI uri) {
        if (!"file".equalsIgnoreCase(uri.getScheme()) || uri.isOpaque() || uri.getRawAuthority() != null) {
            return null;
        }
        try {
            return Path.of(URI.create("file://" + encode(uri.getRawPath(), true)));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    public static boolean isRemote(URI uri) {
        return "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
    }

    static String display(URI uri) {
        Path path = path(uri);
        if (path == null) {
            return uri.toString();
        }
        Path here = Path.of("").toAbsolutePath();
        return (path.startsWith(here) && here.getNameCount() > 0 ? here.relativize(path) : path).toString();
    }

    /** A reference from one file to another: relative if both are local, so that they can move together. */
    public static String relative(URI from, URI to) {
        if (path(from) == null || path(to) == null) {
            return to.toString();
        }
        String source = from.getRawPath();
        String target = to.getRawPath();
        int shared = source.lastIndexOf('/') + 1;
        StringBuilder up = new StringBuilder();
        while (!target.regionMatches(0, source, 0, shared)) {
            shared = source.lastIndexOf('/', shared - 2) + 1;
            up.append("../");
        }
        return (up.isEmpty() ? "./" : up) + target.substring(shared);
    }

    /** Percent-encodes text so that it can follow {@code #}. */
    public static String encodeFragment(String text) {
        return encode(text, false);
    }

    private static String encode(String text, boolean keepEscapes) {
        byte[] bytes = text.getBytes(UTF_8);
        StringBuilder encoded = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            int b = bytes[i];
            if ((b > 0 && (Character.isLetterOrDigit(b) || KEPT.indexOf(b) >= 0))
                    || (keepEscapes && isEscape(bytes, i))) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) b));
            }
        }
        return encoded.toString();
    }

    /** Undoes {@code %XX}. A plus sign and a lone percent sign stand for themselves. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        ByteArrayOutputStream decoded = new ByteArrayOutputStream(bytes.length);
        int i = 0;
        while (i < bytes.length) {
            boolean escape = isEscape(bytes, i);
            decoded.write(
                    escape
                            ? HexFormat.fromHexDigit(bytes[i + 1]) * 16 + HexFormat.fromHexDigit(bytes[i + 2])
                            : bytes[i]);
            i += escape ? 3 : 1;
        }
        return decoded.toString(UTF_8);
    }

    private static boolean isEscape(byte[] bytes, int i) {
        return bytes[i] == '%'
                && i + 2 < bytes.length
                && HexFormat.isHexDigit(bytes[i + 1])
                && HexFormat.isHexDigit(bytes[i + 2]);
    }
}
