package dev.stubwright;

import static java.util.Objects.requireNonNull;

import dev.stubwright.http.Headers;
import dev.stubwright.internal.settings.SettingsBuilder;

/** The options of one call. They start as the client's, and changing them leaves the client as it is. */
public final class CallOptions extends Options<CallOptions> {
    CallOptions(SettingsBuilder settings) {
        super(settings);
    }

    /** Sends the body as this media type, which a declared type or range must cover. */
    public CallOptions contentType(String mediaType) {
        settings.contentType = requireNonNull(mediaType, "mediaType");
        return this;
    }

    /** Sends this as the {@code Accept} header. */
    public CallOptions accept(String mediaTypes) {
        settings.accept = requireNonNull(mediaTypes, "mediaTypes");
        return this;
    }

    /** Sets a header on the parts of a multipart body that have this name, or this position if they have no name. */
    public CallOptions partHeader(String partName, String name, String value) {
        Headers headers = settings.partHeaders.getOrDefault(partName, Headers.empty());
        settings.partHeaders = SettingsBuilder.with(settings.partHeaders, partName, headers.with(name, value));
        return this;
    }
}
