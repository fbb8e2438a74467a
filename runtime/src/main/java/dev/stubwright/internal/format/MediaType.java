package dev.stubwright.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A media type or range.
 *
 * @param text as it was written
 * @param essence type and subtype, in lower case
 */
public record MediaType(String text, String essence) {
    public static final MediaType JSON = of("application/json");
    public static final MediaType TEXT = of("text/plain");
    public static final MediaType BYTES = of("application/octet-stream");

    /** Something that is declared under a media type. */
    public interface Labelled {
        MediaType type();
    }

    /** The first JSON one, else the first. */
    public static <T extends Labelled> T preferred(List<T> declared) {
        for (T content : declared) {
            if (content.type().isJson()) {
                return content;
            }
        }
        return declared.get(0);
    }

    public static MediaType of(String text) {
        int end = text.indexOf(';');
        return new MediaType(
                text, (end < 0 ? text : text.substring(0, end)).strip().toLowerCase(Locale.ROOT));
    }

    public boolean isRange() {
        return essence.indexOf('*') >= 0;
    }

    public boolean isJson() {
        return essence.endsWith("/json") || essence.endsWith("+json");
    }

    /** JSON by any name, such as {@code application/x-amz-json-1.1}. */
    public boolean holdsJson() {
        return isJson() || essence.endsWith("-json") || essence.contains("-json-");
    }

    public boolean isXml() {
        return essence.endsWith("/xml") || essence.endsWith("+xml");
    }

    public boolean isText() {
        return essence.startsWith("text/");
    }

    public boolean isHtml() {
        return essence.equals("text/html") || essence.equals("application/xhtml+xml");
    }

    public boolean isJsonPatch() {
        return essence.equals("application/json-patch+json");
    }

    /** RFC 7396, or a variation such as Kubernetes' strategic merge. */
    public boolean isMergePatch() {
        return essence.contains("merge-patch");
    }

    public boolean isForm() {
        return essence.equals("application/x-www-form-urlencoded");
    }

    public boolean isMultipart() {
        return essence.startsWith("multipart/");
    }

    public boolean isEventStream() {
        return essence.equals("text/event-stream");
    }

    public boolean isJsonLines() {
        return essence.endsWith("jsonl")
                || essence.endsWith("ndjson")
                || essence.endsWith("jsonlines")
                || essence.endsWith("json-lines");
    }

    public boolean isJsonSequence() {
        return essence.endsWith("json-seq");
    }

    /** Whether both are names for one format. */
    public boolean isAlike(MediaType other) {
        return (isJson() && other.isJson()) || (isXml() && other.isXml()) || (isJsonLines() && other.isJsonLines());
    }

    /** How closely this type or range covers another: 0 if it does not, and more the more specific it is. */
    public int fit(MediaType actual) {
        if (essence.equals(actual.essence)) {
            if (text.equalsIgnoreCase(actual.text)) {
                return Integer.MAX_VALUE;
            }
            return Integer.MAX_VALUE - (text.replace(" ", "").equalsIgnoreCase(actual.text.replace(" ", "")) ? 1 : 2);
        }
        int star = essence.indexOf('*');
        if (star < 0) {
            return 0;
        }
        boolean covers = star == 0
                || (actual.essence.startsWith(essence.substring(0, star))
                        && actual.essence.endsWith(essence.substring(star + 1)));
        return covers ? essence.length() : 0;
    }

    public @Nullable String parameter(String name) {
        String[] pieces = text.split(";", -1);
        for (int i = 1; i < pieces.length; i++) {
            String[] pair = pieces[i].split("=", 2);
            if (pair.length == 2 && pair[0].strip().equalsIgnoreCase(name)) {
                return pair[1].strip().replace("\"", "");
            }
        }
        return null;
    }

    /** The named charset; UTF-8 if there is none, or Java does not know it. */
    public Charset charset() {
        String name = text.indexOf(';') < 0 ? null : parameter("charset");
        try {
            return name == null ? UTF_8 : Charset.forName(name);
        } catch (IllegalCharsetNameException | UnsupportedCharsetException unknown) {
            return UTF_8;
        }
    }

    /** Decodes text, dropping a byte order mark. */
    public String decode(byte[] bytes) {
        Charset charset = charset();
        boolean utf16 = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] & 0xFE) == 0xFE;
        String decoded = new String(bytes, utf16 && charset.equals(UTF_8) ? StandardCharsets.UTF_16 : charset);
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    @Override
    public String toString() {
        return text;
    }
}
