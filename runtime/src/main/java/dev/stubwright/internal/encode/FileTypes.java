package dev.stubwright.internal.encode;

import dev.stubwright.Payload;
import dev.stubwright.internal.format.MediaType;
import java.net.URLConnection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file's media type by its name, as browsers and curl give it. */
final class FileTypes {
    /** Those that the JDK's own table lacks, or has had otherwise in some release. */
    private static final String KNOWN =
            " csv text/csv json application/json md text/markdown yaml application/yaml yml application/yaml"
                    + " svg image/svg+xml webp image/webp avif image/avif heic image/heic mp3 audio/mpeg m4a audio/mp4 wav audio/wav"
                    + " mp4 video/mp4 webm video/webm gz application/gzip ";

    private FileTypes() {}

    /** Null if the payload has no name, or one that says nothing. */
    static @Nullable MediaType of(Payload payload) {
        String name = payload.filename().orElse("").toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (extension.length() == name.length() || !extension.matches("[a-z0-9]+")) {
            return null;
        }
        int at = KNOWN.indexOf(" " + extension + " ");
        int start = at + extension.length() + 2;
        String type = at >= 0
                ? KNOWN.substring(start, KNOWN.indexOf(' ', start))
                : URLConnection.guessContentTypeFromName("file." + extension);
        return type == null ? null : MediaType.of(type);
    }
}
