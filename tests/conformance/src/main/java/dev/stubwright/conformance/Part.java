package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.http.Headers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A part of a multipart body, read without the runtime's help. */
public final class Part {
    private final Headers headers;
    private final byte[] content;

    private Part(Headers headers, byte[] content) {
        this.headers = headers;
        this.content = content;
    }

    public static List<Part> allIn(byte[] body, String contentType) {
        Matcher boundary = Pattern.compile("boundary=\"?([^\";]+)").matcher(contentType);
        if (!boundary.find()) {
            throw Mismatch.of("the content type", "one with a boundary", contentType);
        }
        String[] pieces =
                ("\r\n" + new String(body, ISO_8859_1)).split(Pattern.quote("\r\n--" + boundary.group(1)), -1);
        if (!pieces[pieces.length - 1].startsWith("--")) {
            throw Mismatch.of("the body", "a closing boundary", new String(body, UTF_8));
        }
        List<Part> parts = new ArrayList<>();
        for (int i = 1; i < pieces.length - 1; i++) {
            String[] sides = pieces[i].split("\r\n\r\n", 2);
            Headers headers = Headers.empty();
            for (String line : new String(sides[0].getBytes(ISO_8859_1), UTF_8).split("\r\n", -1)) {
                String[] field = line.split(": ?", 2);
                headers = line.isEmpty() ? headers : headers.plus(field[0], field[1]);
            }
            parts.add(new Part(headers, sides[1].getBytes(ISO_8859_1)));
        }
        return parts;
    }

    public Headers headers() {
        return headers;
    }

    public byte[] content() {
        return content.clone();
    }

    /** A parameter of {@code Content-Disposition}, as it was sent. */
    public @Nullable String disposition(String parameter) {
        Matcher match = Pattern.compile("; " + parameter + "=\"([^\"]*)\"")
                .matcher(headers.firstValue("Content-Disposition").orElse(""));
        return match.find() ? match.group(1) : null;
    }
}
