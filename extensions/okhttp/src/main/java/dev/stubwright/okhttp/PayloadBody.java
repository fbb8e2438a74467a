package dev.stubwright.okhttp;

import dev.stubwright.Payload;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.BufferedSink;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/** A request's body, which OkHttp may send only once. */
final class PayloadBody extends RequestBody {
    private final Payload payload;

    PayloadBody(Payload payload) {
        this.payload = payload;
    }

    /** None, so that the request's own header goes as it is. */
    @Override
    public @Nullable MediaType contentType() {
        return null;
    }

    @Override
    public long contentLength() {
        return payload.length().orElse(-1);
    }

    @Override
    public boolean isOneShot() {
        return true;
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
        try (InputStream in = payload.openStream()) {
            sink.writeAll(Okio.source(in));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
