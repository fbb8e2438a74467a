package dev.stubwright.internal.call;

import dev.stubwright.Schema;
import dev.stubwright.http.Headers;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.decode.GenerousBodies;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.Statuses;
import org.jspecify.annotations.Nullable;

/**
 * How a response's label selects among the declared media types.
 *
 * @param content null if the body can be none of them
 * @param relabelled whether the label is not declared, so that only a generous reading can take the body
 * @param file whether the body is handed over as bytes
 */
record BodyMatch(@Nullable MediaType label, @Nullable ApiContent content, boolean relabelled, boolean file) {
    static BodyMatch of(@Nullable ApiResponse declared, int status, Headers headers) {
        String text = headers.firstValue("Content-Type").orElse("");
        MediaType label = text.isBlank() ? null : MediaType.of(text);
        ApiContent content = declared == null ? null : ApiContent.receiving(declared.declared(), label);
        if (content != null
                || declared == null
                || label == null
                || declared.declared().isEmpty()) {
            return new BodyMatch(label, content, false, content != null && content.isBinary());
        }
        boolean attached = Dispositions.isAttached(headers);
        content = GenerousBodies.relabelled(declared.declared(), label, attached, Statuses.isSuccess(status));
        return new BodyMatch(label, content, true, content != null && GenerousBodies.isFile(content, label, attached));
    }

    /** Whether the body is passed on unread: it is a file or a stream. */
    boolean isPassedOn() {
        return file || (content != null && content.isStream());
    }

    /** Whether events have come where an object is declared, as springdoc does for an {@code SseEmitter}. They may never end. */
    boolean isUndeclaredEventStream() {
        return label != null
                && label.isEventStream()
                && content != null
                && !isPassedOn()
                && content.schema.type() == Schema.Type.OBJECT;
    }

    /** The label, which for decoding text may be left out. */
    MediaType textType() {
        return label == null ? MediaType.TEXT : label;
    }
}
